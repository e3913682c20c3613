"""How the results of each kind of member are laid out: a module for each kind."""
