"""A reinforced-concrete chimney."""
