"""A slab connection in punching: its inputs, its check and the design of its stirrups or studs."""
