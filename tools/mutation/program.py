"""The program with all its mutants built in, imported in place of the source."""

import ast
import sys
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType

from tools.mutation import probe
from tools.mutation.mutants import PROBE, Mutant, Mutator, assigned, probe_call


def _last(name: str) -> str:
    return name.rpartition(".")[2]


def _definitions(body: list[ast.stmt], owner: str = "") -> Iterator[tuple[tuple[str, ...], set[str]]]:
    """What each statement binds on import, and the names that it reads to do so."""
    for node in body:
        if isinstance(node, ast.ClassDef):
            yield from _definitions(node.body, node.name)
        elif isinstance(node, ast.Assign | ast.AnnAssign) and node.value:
            yield assigned(node, owner), _names_in([node.value])
        elif isinstance(node, ast.FunctionDef):
            yield (f"{owner}.{node.name}" if owner else node.name,), _names_in(node.args.defaults)


def _names_in(nodes: Iterable[ast.expr]) -> set[str]:
    return {each.id for node in nodes for each in ast.walk(node) if isinstance(each, ast.Name)}


def imported(tree: ast.Module, package: str = "") -> set[str]:
    """The names that a module takes from others."""
    imports = (node for node in tree.body if isinstance(node, ast.ImportFrom))
    return {alias.name for node in imports if (node.module or "").startswith(package) for alias in node.names}


class _Readers(ast.NodeTransformer):
    """Makes each read of a watched name known to the probe."""

    def __init__(self, watched: set[str]) -> None:
        self.names = {name for name in watched if "." not in name}
        self.attributes = set(map(_last, watched))

    def visit_Name(self, node: ast.Name) -> ast.AST:
        is_read = node.id in self.names and isinstance(node.ctx, ast.Load)
        return probe_call("read", node, node.id, node) if is_read else node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        is_probe = isinstance(node.value, ast.Name) and node.value.id == PROBE
        node.value = self.visit(node.value)
        if node.attr in self.attributes and not is_probe:
            node.value = probe_call("read_from", node, node.attr, node.value)
        return node

    def visit_MatchValue(self, node: ast.MatchValue) -> ast.AST:
        return node


class _Loader(SourceFileLoader):
    code: CodeType

    def exec_module(self, module: ModuleType) -> None:
        vars(module)[PROBE] = probe
        exec(self.code, vars(module))


class Program:
    """`sources` are all the files that may read a constant; those in `mutated` also get mutants."""

    def __init__(self, root: Path, sources: Sequence[str], mutated: Sequence[str]) -> None:
        trees = {path: ast.parse((root / path).read_text(encoding="utf-8")) for path in sources}
        self._definitions = [each for tree in trees.values() for each in _definitions(tree.body)]
        self.mutants: list[Mutant] = []
        for path in mutated:
            Mutator(path, self.mutants).visit(trees[path])
        self._root, self._trees = root, trees
        self.derived_names = {
            holders: self._made_from(holders) for holders in {mutant.holders for mutant in self.mutants}
        }
        readers = _Readers(set().union(*self.derived_names.values()))
        self._codes = {
            root / path: compile(ast.fix_missing_locations(readers.visit(tree)), root / path, "exec")
            for path, tree in trees.items()
        }

    def _made_from(self, holders: tuple[str, ...]) -> set[str]:
        """These names, and all that are made from them on import."""
        found, fresh = set(holders), set(holders)
        while fresh:
            wanted = set(map(_last, fresh))
            fresh = {name for names, reads in self._definitions if reads & wanted for name in names} - found
            found |= fresh
        return found

    def can_redefine(self, mutant: Mutant, words_in_use: set[str]) -> bool:
        """Whether its constant is a plain assignment of which nothing takes a copy on import."""
        statement = self._statement(mutant)
        is_field = isinstance(statement, ast.AnnAssign) and "." in mutant.scope
        return statement is not None and not is_field and words_in_use.isdisjoint(map(_last, mutant.holders))

    def redefine(self, mutant: Mutant) -> None:
        """Runs the assignment again in the imported program, which is much quicker than importing that afresh."""
        statement, owner = self._statement(mutant), mutant.holders[0].rpartition(".")[0]
        assert statement is not None
        modules = {getattr(each, "__file__", None): each for each in list(sys.modules.values())}
        loaded = {path: modules[file] for path in self._trees if (file := str(self._root / path)) in modules}
        module = loaded.get(mutant.path) or import_module(mutant.path.removesuffix(".py").replace("/", "."))
        home = getattr(module, owner) if owner else module
        names = dict(vars(module)) | dict(vars(home))
        exec(compile(ast.Module([statement], []), self._root / mutant.path, "exec"), names)
        for name in map(_last, mutant.holders):
            for path, other in () if owner else loaded.items():
                if name in imported(self._trees[path]) and getattr(other, name, None) is getattr(home, name):
                    setattr(other, name, names[name])
            setattr(home, name, names[name])

    def _statement(self, mutant: Mutant) -> ast.stmt | None:
        body = self._trees[mutant.path].body
        found = [(node, "") for node in body]
        found += [(each, node.name) for node in body if isinstance(node, ast.ClassDef) for each in node.body]
        for node, owner in found:
            if isinstance(node, ast.Assign | ast.AnnAssign) and assigned(node, owner) == mutant.holders != ():
                return node
        return None

    def install(self) -> None:
        sys.meta_path.insert(0, self)

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None or Path(spec.origin) not in self._codes:
            return None
        spec.loader = loader = _Loader(name, spec.origin)
        loader.code = self._codes[Path(spec.origin)]
        return spec
