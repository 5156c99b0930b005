"""The design rules: pure functions from the model to checks."""
