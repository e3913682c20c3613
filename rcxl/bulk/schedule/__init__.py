"""Check or design every member of a schedule, and write the results."""
