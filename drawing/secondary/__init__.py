"""The views and the sheet of a secondary beam at its girder."""
