"""Finds the mutants of a source file, and rewrites it so that any one of them can be switched on."""

import ast
import hashlib
import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

PROBE = "__probe__"  # the name under which a rewritten module finds `probe.py`

# For each comparison: its sign, the one that differs only at the boundary, and its opposite.
COMPARISONS = {
    ast.Lt: ("<", "<=", ">="),
    ast.LtE: ("<=", "<", ">"),
    ast.Gt: (">", ">=", "<="),
    ast.GtE: (">=", ">", "<"),
}
LEAST = ("min", "least", "np.minimum")
GREATEST = ("max", "greatest", "greater", "np.maximum")

# What is not a rule: wording, marks on the canvas, drawn shapes, the order of lists, indices and tolerances.
DISPLAY_NAMES = {"remedy", "message", "place", "parts", "order", "maxsize", "axis"}
DISPLAY_TYPES = re.compile(r"^(Text|Place)$|\b(Mark|Prism|Vertex)\b")
UNMUTATED_CALLS = {"Text", "lru_cache", "TypeVar"}
COUNTING_CALLS = {"range", "round", "enumerate", "reshape", "bisect_left"}
LARGEST_TOLERANCE = 1e-5


@dataclass(frozen=True)
class Mutant:
    number: int
    site: int  # the first mutant of the same expression
    path: str
    line: int
    change: str
    scope: str  # the function, table or constant that it is in
    holders: tuple[str, ...]  # the names that keep its value, if it is worked out on import
    key: str  # stays the same while its scope does


def _moved(value: float, sense: int) -> float:
    """By a tenth. A whole number stays whole, since it may be a count."""
    if isinstance(value, int):
        return value + sense * max(1, round(value / 10))
    return float(f"{value * (1 + sense / 10):.6g}")


def _is_tolerance(node: ast.AST) -> bool:
    if isinstance(node, ast.Constant):
        return isinstance(node.value, float) and 0 < node.value <= LARGEST_TOLERANCE
    return isinstance(node, ast.Name) and node.id == "TOLERANCE"


def _is_literal(node: ast.expr) -> bool:
    return isinstance(node.operand if isinstance(node, ast.UnaryOp) else node, ast.Constant)


def _short(node: ast.AST, most: int = 60) -> str:
    text = ast.unparse(node)
    return text if len(text) <= most else text[: most - 3] + "..."


def probe_call(function: str, at: ast.expr, *arguments: Any) -> ast.Call:
    nodes = [each if isinstance(each, ast.AST) else ast.Constant(each) for each in arguments]
    called = ast.Attribute(ast.Name(PROBE, ast.Load()), function, ast.Load())
    return ast.copy_location(ast.Call(called, nodes, []), at)


def assigned(node: ast.Assign | ast.AnnAssign, owner: str) -> tuple[str, ...]:
    """The names that a statement binds: `NAME` in a module, `Class.name` in the class `owner`."""
    targets = node.targets if isinstance(node, ast.Assign) else [node.target]
    names = (each.id for target in targets for each in ast.walk(target) if isinstance(each, ast.Name))
    return tuple(f"{owner}.{name}" if owner else name for name in names)


class Mutator(ast.NodeTransformer):
    """Visiting a module rewrites it, and adds its mutants to `found`."""

    def __init__(self, path: str, found: list[Mutant]) -> None:
        self.path, self.found = path, found
        self.owner = self.scope = self.digest = ""
        self.holders: tuple[str, ...] = ()
        self.in_function = self.in_comparison = False
        self.counts: Counter[str] = Counter()

    def _add(self, node: ast.expr, *changes: str) -> int:
        site = len(self.found)
        holders = () if self.in_function else self.holders
        for change in changes:
            self.counts[self.digest] += 1
            key = f"{self.path} {self.digest} {self.counts[self.digest]} {change}"
            self.found.append(Mutant(len(self.found), site, self.path, node.lineno, change, self.scope, holders, key))
        return site

    def _enter(self, node: ast.stmt, names: tuple[str, ...]) -> None:
        if not self.in_function:
            self.holders, self.scope = names, ", ".join(names)
            self.digest = hashlib.sha256(ast.dump(node).encode()).hexdigest()[:12]

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        outer, self.owner = self.owner, node.name
        node.body = [self.visit(each) for each in node.body]
        self.owner = outer
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        if node.returns and DISPLAY_TYPES.search(ast.unparse(node.returns)):
            return node
        self._enter(node, (f"{self.owner}.{node.name}" if self.owner else node.name,))
        node.args.defaults = [each if _is_flag(each) else self.visit(each) for each in node.args.defaults]
        outer, self.in_function = self.in_function, True
        node.body = [self.visit(each) for each in node.body]
        self.in_function = outer
        return node

    def visit_Lambda(self, node: ast.Lambda) -> ast.AST:
        outer, self.in_function = self.in_function, True
        node.body = self.visit(node.body)
        self.in_function = outer
        return node

    def visit_Assign(self, node: ast.Assign | ast.AnnAssign) -> ast.AST:
        if node.value and not DISPLAY_NAMES.issuperset(assigned(node, "") or [""]):
            self._enter(node, assigned(node, self.owner))
            node.value = self.visit(node.value)
        return node

    visit_AnnAssign = visit_Assign

    def visit_keyword(self, node: ast.keyword) -> ast.AST:
        return node if node.arg in DISPLAY_NAMES else self.generic_visit(node)

    def _leave(self, node: ast.AST) -> ast.AST:
        return node

    visit_Assert = visit_JoinedStr = visit_MatchValue = visit_Slice = _leave

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        node.value = self.visit(node.value)
        if any(isinstance(each, ast.Compare) for each in ast.walk(node.slice)):
            node.slice = self.visit(node.slice)
        return node

    def visit_Tuple(self, node: ast.Tuple) -> ast.AST:
        are_signs = sorted(map(ast.unparse, node.elts)) == ["-1", "1"]
        return node if are_signs else self.generic_visit(node)

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        value = node.value
        if isinstance(value, bool):
            others: tuple[float, ...] = () if self.in_function else (not value,)
        elif isinstance(value, int | float) and value and not _is_tolerance(node):
            # A threshold needs a case on each side of it.
            senses = (1, -1) if self.in_comparison or not self.in_function else (1,)
            others = tuple(_moved(value, sense) for sense in senses)
        else:
            others = ()
        if not others:
            return node
        site = self._add(node, *(f"{value} -> {other} (column {node.col_offset + 1})" for other in others))
        return probe_call("number", node, site, value, others)

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        if not all(type(operator) in COMPARISONS for operator in node.ops):
            return self.generic_visit(node)
        sides = [node.left, *node.comparators]
        texts = [_short(side, 40) for side in sides]
        outer, self.in_comparison = self.in_comparison, True
        has_tolerance = any(map(_is_tolerance, ast.walk(node)))
        sides = [self.visit(side) for side in sides]
        self.in_comparison = outer
        links: list[ast.expr] = []
        for n, operator in enumerate(node.ops):
            sign, boundary, opposite = COMPARISONS[type(operator)]
            others = (opposite,) if has_tolerance else (boundary, opposite)
            site = self._add(node, *(f"{texts[n]} {sign} {texts[n + 1]}: {sign} -> {other}" for other in others))
            links.append(probe_call("compare", node, site, sides[n], sign, sides[n + 1], others))
        return links[0] if len(links) == 1 else ast.copy_location(ast.BoolOp(ast.And(), links), node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        name = ast.unparse(node.func)
        if name in UNMUTATED_CALLS:
            return node
        if name.rpartition(".")[2] in COUNTING_CALLS:
            node.args = [each if _is_literal(each) else self.visit(each) for each in node.args]
            return node
        if name not in (*LEAST, *GREATEST, "np.clip") or any(map(_is_tolerance, node.args)):
            return self.generic_visit(node)
        texts = [_short(each) for each in node.args]
        self.generic_visit(node)
        if len(texts) == 1 and name in ("min", "max"):
            site = self._add(node, f"{name}({texts[0]}): {name} -> {'max' if name == 'min' else 'min'}")
            call = probe_call("extreme", node, site, node.func, *node.args)
        elif name == "np.clip":
            site = self._add(node, *(f"clip: drop {text}" for text in texts[1:]))
            call = probe_call("clip", node, site, *node.args)
        elif len(texts) > 1:
            site = self._add(node, *(f"{name}: drop {text}" for text in texts))
            terms = ast.Tuple([ast.Tuple([each], ast.Load()) for each in node.args], ast.Load())
            call = probe_call("least_of", node, site, node.func, 1 if name in LEAST else -1, terms)
        else:
            return node
        call.keywords = node.keywords
        return call


def _is_flag(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, bool)
