"""Reading the files that users bring: their bytes, their encoding, their JSON."""
