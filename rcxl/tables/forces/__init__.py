"""Member forces as analysis programs export them, brought to rcxl's signs and units."""
