"""Many members at once: schedules, and an office's own sheet filled row by row."""
