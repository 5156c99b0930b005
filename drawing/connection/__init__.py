"""Connection sheets, drawn from what `design.layout.connections` describes. Nothing here knows a type."""
