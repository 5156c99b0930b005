"""Member strength: SRC chapters 5 to 7 and 9, with the concrete and steel codes where those apply."""
