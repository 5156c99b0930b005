"""The shapes that checks, canvases and drawings all read. Lengths in mm."""
