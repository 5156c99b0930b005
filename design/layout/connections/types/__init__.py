"""One module for each connection type. Each ends with `TYPE = …`, by which the registry finds it."""
