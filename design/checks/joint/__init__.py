"""The rules of a joint: whether it can be built, and whether it is strong enough."""
