"""Welded steel moment connections, after the handbook NCREE-17-003: their sizes, solids and annotation."""
