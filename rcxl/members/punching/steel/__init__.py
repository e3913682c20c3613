"""Stirrups or studs round a column: their two layouts, and their check."""
