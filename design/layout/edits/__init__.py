"""Edits as pure functions: each takes a section or a project and returns a new one."""
