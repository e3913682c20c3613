"""A pad or strip footing: its inputs, its check and its design."""
