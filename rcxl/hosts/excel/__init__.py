"""Excel on Windows: rcxl.xlam, whose VBA calls the functions through the COM server of xlwings."""
