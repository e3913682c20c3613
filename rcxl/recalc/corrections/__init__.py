"""What formualizer calculates otherwise than a spreadsheet, put right.

Each correction has a test that fails once formualizer no longer needs it.
"""
