"""A floor slab on a rectangular grid under uniform load: its moments by each method, its check and its bars."""
