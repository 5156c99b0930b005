"""Make it fit: finds bar positions with which joints can be built. `solver.fit` is the way in."""
