"""Load combinations and elastic analysis, which both slabs and whole structures use."""
