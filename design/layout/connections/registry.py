"""Every connection type, by name."""

import inspect
import pkgutil
from collections.abc import Iterator
from importlib import import_module

from design.layout.connections import types
from design.layout.connections.kind import ConnectionType


def _found() -> Iterator[ConnectionType]:
    for module in pkgutil.iter_modules(types.__path__, f"{types.__name__}."):
        for _, kind in inspect.getmembers(import_module(module.name), inspect.isclass):
            if issubclass(kind, ConnectionType) and kind.__module__ == module.name:
                yield kind()


TYPES: dict[str, ConnectionType] = {kind.name: kind for kind in sorted(_found(), key=lambda kind: kind.order)}
