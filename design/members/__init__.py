"""A member as the codes see it: its symbols, and what the clauses ask of it. It makes no findings."""
