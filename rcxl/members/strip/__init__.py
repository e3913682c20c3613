"""A strip of slab, footing or wall with a layer of spaced bars."""
