"""Each kind of member declared once, and the engine that takes named rows of members to their results."""
