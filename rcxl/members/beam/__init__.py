"""A beam: its inputs, its check and its design, and the mechanics of one of its sections."""
