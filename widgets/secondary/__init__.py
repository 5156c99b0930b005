"""The canvas and the 3D view of a secondary beam at its girder."""
