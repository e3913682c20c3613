"""The Windows package: Python, rcxl and its libraries in one zip, for a computer that has no Python."""
