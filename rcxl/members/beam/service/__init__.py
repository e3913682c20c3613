"""A beam under service loads: its deflection and its cracks."""
