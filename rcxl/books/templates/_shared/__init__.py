"""The parts that several templates share."""
