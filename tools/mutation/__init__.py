"""Mutation testing of the design rules; docs/validation.md gives the method."""
