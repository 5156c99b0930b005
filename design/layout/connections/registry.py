"""Every connection type, by name."""

import pkgutil
from importlib import import_module

from design.layout.connections import types
from design.layout.connections.kind import ConnectionType


def _found() -> list[ConnectionType]:
    return [import_module(f"{types.__name__}.{module.name}").TYPE for module in pkgutil.iter_modules(types.__path__)]


TYPES: dict[str, ConnectionType] = {kind.name: kind for kind in sorted(_found(), key=lambda kind: kind.order)}
