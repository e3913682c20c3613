"""A design code applied to mechanics: a package for each kind of member, and for what they share."""
