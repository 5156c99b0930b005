"""The base of every drawing canvas: camera, painter, snapping and the CAD gestures."""
