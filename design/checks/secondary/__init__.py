"""The checks of a secondary beam where it frames into a girder."""
