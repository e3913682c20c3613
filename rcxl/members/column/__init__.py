"""A column: its inputs, its check and its design, and the strength of its section."""
