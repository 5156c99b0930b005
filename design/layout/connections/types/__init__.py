"""One module for each connection type. The registry finds the `ConnectionType` that each defines."""
