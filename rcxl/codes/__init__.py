"""The design codes: a package for each, with a module for each topic.

Other packages reach a provision only through `rules`, and never ask which code they have.
"""
