"""Member schedules, joint lists and force tables: from CSV, xlsx or the clipboard into a project."""
