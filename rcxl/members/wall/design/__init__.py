"""The choice of a wall's steel: its web, its end bars and its ties, and the rounds in which they settle."""
