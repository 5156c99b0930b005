"""Other programs' files: tables and analysis models in, models out."""
