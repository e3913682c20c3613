"""Checks, the list that gathers them, and the verdict that follows from it."""
