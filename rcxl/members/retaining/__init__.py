"""A cantilever retaining wall: its inputs, its check and its design."""
