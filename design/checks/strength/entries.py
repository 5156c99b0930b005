"""One load's formula out of a formula for many, built only if someone opens it."""

import numpy as np

from design.formula import Term


class _Entry(Term):
    __slots__ = ("_index", "_source")

    def __init__(self, source: Term, index: int) -> None:
        self.symbol, self.unit, self.operator = source.symbol, source.unit, source.operator
        self.value = float(source.value[index])
        self._source, self._index = source, index

    def __getattr__(self, name: str) -> object:
        if name != "operands":
            raise AttributeError(name)
        self.operands = self._source.at(self._index).operands
        return self.operands

    def __reduce__(self) -> tuple[object, ...]:
        return Term, (self.symbol, self.value, self.unit, self.operator, self.operands)


def entry(term: Term, index: int) -> Term:
    """As `term.at(index)`."""
    return _Entry(term, index) if np.ndim(term.value) else term.at(index)
