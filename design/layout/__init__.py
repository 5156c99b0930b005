"""Edits, bar patterns, and the parts that the program proposes."""
