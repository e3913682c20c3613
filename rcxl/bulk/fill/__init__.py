"""An office's own calculation sheet, filled for each row of a table."""
