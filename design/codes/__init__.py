"""The printed clauses, a file to a chapter and a function to an equation. Each takes Terms or plain numbers."""
