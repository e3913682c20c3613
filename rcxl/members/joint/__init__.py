"""A beam-column joint under earthquake: its inputs and its check."""
