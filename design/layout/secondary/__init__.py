"""A secondary beam where it frames into a girder."""
