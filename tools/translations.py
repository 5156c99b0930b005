"""Keeps the zh-TW catalogues in step with the source.

    python tools/translations.py [PACKAGE ...]             update them and number what is untranslated
    python tools/translations.py PACKAGE ... --fill FILE   take lines "NUMBER text" for those numbers

A package is dotted (design.checks.section) and has one catalogue, for the modules directly in it.
"""

import argparse
import ast
import sys
from pathlib import Path

import polib

ROOT = Path(__file__).parent.parent
CATALOGUES = ROOT / "resources" / "locale" / "zh_TW"
MARKERS = ("tr", "N_", "Text")


def packages() -> list[str]:
    folders = (file.parent for top in ROOT.glob("*/__init__.py") for file in top.parent.rglob("__init__.py"))
    return sorted(".".join(folder.relative_to(ROOT).parts) for folder in folders if "tests" not in folder.parts)


def source_strings(package: str) -> list[str]:
    modules = sorted(ROOT.joinpath(*package.split(".")).glob("*.py"))
    nodes = (node for module in modules for node in ast.walk(ast.parse(module.read_text(encoding="utf-8"))))
    calls = (node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") in MARKERS)
    return sorted({text for call in calls if call.args for text in literals(call.args[0])})


def literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.JoinedStr):
        raise SystemExit(f"line {node.lineno}: an f-string cannot be translated: {ast.unparse(node)}")
    if isinstance(node, ast.IfExp):
        return literals(node.body) + literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value else []


def catalogue(package: str) -> dict[str, str]:
    path = CATALOGUES / f"{package}.po"
    return {entry.msgid: entry.msgstr for entry in polib.pofile(str(path), encoding="utf-8")} if path.exists() else {}


def write(package: str, texts: dict[str, str]) -> None:
    path = CATALOGUES / f"{package}.po"
    if not texts:
        path.unlink(missing_ok=True)
        return
    file = polib.POFile(wrapwidth=0)
    file.metadata = {"Language": "zh_TW", "Content-Type": "text/plain; charset=UTF-8"}
    file.extend(polib.POEntry(msgid=source, msgstr=text) for source, text in texts.items())
    file.save(str(path), newline="\n")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("packages", nargs="*")
    parser.add_argument("--fill", type=Path)
    arguments = parser.parse_args()
    chosen = {package: source_strings(package) for package in arguments.packages or packages()}
    known = {source: text for package in packages() for source, text in catalogue(package).items() if text}
    missing = sorted({source for sources in chosen.values() for source in sources} - known.keys())
    if arguments.fill:
        for line in filter(None, arguments.fill.read_text(encoding="utf-8").splitlines()):
            number, text = line.split(" ", 1)
            known[missing[int(number)]] = text.replace("\\n", "\n")
        missing = [source for source in missing if source not in known]
    for package, sources in chosen.items():
        write(package, {source: known.get(source, "") for source in sources})
    for number, source in enumerate(missing):
        print(number, source.replace("\n", "\\n"))
    return int(bool(missing))


if __name__ == "__main__":
    sys.exit(main())
