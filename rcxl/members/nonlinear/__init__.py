"""The response of sections and beams beyond the codes' stress blocks."""
