"""The steel code (limit states), by its chapters."""
