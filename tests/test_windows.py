"""Windows is the main platform, so the source is read for what would only work elsewhere."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PACKAGES = ("app", "widgets", "drawing", "exchange", "design", "resources")
POSIX_MODULES = {"fcntl", "grp", "pty", "pwd", "resource", "termios"}
POSIX_NAMES = {
    "os.fork",
    "os.getuid",
    "os.killpg",
    "os.sched_getaffinity",
    "os.uname",
    "signal.SIGKILL",
    "signal.SIGPIPE",
}


@pytest.fixture(scope="module")
def nodes():
    return [
        (f"{path.relative_to(ROOT)}:{node.lineno}", node)
        for package in PACKAGES
        for path in (ROOT / package).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call | ast.Import | ast.Attribute)
    ]


def uses_the_code_page(call):
    """Without an encoding, Traditional Chinese Windows reads and writes cp950."""
    name = getattr(call.func, "attr", None) or getattr(call.func, "id", "")
    modes = [part.value for part in call.args if isinstance(part, ast.Constant) and part.value in ("r", "w", "a", "x")]
    is_text = name in ("read_text", "write_text") or (name == "open" and bool(modes or not call.args))
    return is_text and all(keyword.arg != "encoding" for keyword in call.keywords)


def test_every_text_file_has_an_explicit_encoding(nodes):
    assert uses_the_code_page(ast.parse("path.open('w')", mode="eval").body)
    assert [place for place, node in nodes if isinstance(node, ast.Call) and uses_the_code_page(node)] == []


def test_nothing_is_posix_only(nodes):
    imports = [place for place, node in nodes if isinstance(node, ast.Import) and node.names[0].name in POSIX_MODULES]
    named = ((place, f"{getattr(n.value, 'id', '')}.{n.attr}") for place, n in nodes if isinstance(n, ast.Attribute))
    assert imports + [place for place, name in named if name in POSIX_NAMES] == []
