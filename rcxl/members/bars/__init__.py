"""Bars and links as several kinds of member place them."""
