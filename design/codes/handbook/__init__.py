"""The design steps of the handbook of beam-to-column connections."""
