"""JSON that is refused, with its place and cause, wherever a reader would have to guess."""

import json
import re
from collections import Counter
from itertools import accumulate
from typing import Any

from design.errors import InputError
from resources.i18n import N_, Text

DEEPEST = 32
MOST_BRACKETS = 3_000_000

_STRING = r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?'
_ESCAPE = re.compile(r"(?i)\\ud[89ab]..\\ud[c-f]..|(\\ud[89a-f]..)|\\.")
_CAUSES = {
    "Half a character": N_("this escape is only half of a character"),
    "Expecting value": N_("a value is expected here"),
    "Expecting ',' delimiter": N_("a comma or a closing bracket is expected here"),
    "Expecting ':' delimiter": N_("a colon is expected here"),
    "Expecting property name": N_("a field name in double quotes is expected here"),
    "Unterminated string": N_("the text that begins here has no closing quote"),
    "Invalid control character": N_("a text cannot hold a tab or a line break"),
    "Invalid \\": N_("a backslash in a text must be doubled"),
    "Extra data": N_("more follows the end of the project"),
}


def parse_json(text: str) -> Any:
    """NaN and Infinity are let through, for the model to refuse with the item and the field."""
    if not text.strip("\x00 \t\r\n"):
        raise InputError(Text("the file is empty"))
    require_few_brackets(text)
    try:
        data = json.loads(text, object_pairs_hook=_fields_once, parse_int=_whole_number)
        _require_whole_characters(text)
    except json.JSONDecodeError as error:
        where = {"line": error.lineno, "column": error.colno}
        raise InputError(Text("line {line}, column {column}: {cause}", **where, cause=_cause(error))) from None
    except RecursionError:
        raise _too_deep() from None
    return data


def _require_whole_characters(text: str) -> None:
    """Half of a surrogate pair is legal JSON, but can be neither shown nor saved."""
    for escape in _ESCAPE.finditer(text) if "\\u" in text else ():
        if escape[1]:
            raise json.JSONDecodeError("Half a character", text, escape.start())


def require_few_brackets(text: str) -> None:
    """Bounds the memory that parsing can take."""
    if text.count("{") + text.count("[") > MOST_BRACKETS:
        raise InputError(Text("it holds more than {most:,} loads, bars and other entries", most=MOST_BRACKETS))


def require_shallow(text: str) -> None:
    brackets = re.findall(r"[][{}]", re.sub(_STRING, "", text))
    if any(depth > DEEPEST for depth in accumulate(1 if bracket in "[{" else -1 for bracket in brackets)):
        raise _too_deep()


def _too_deep() -> InputError:
    return InputError(Text("brackets are nested more than {most} deep", most=DEEPEST))


def _whole_number(digits: str) -> int | float:
    return int(digits) if len(digits) < 20 else float(digits)  # Python refuses very long integers


def _fields_once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) == len(pairs):
        return fields
    name = Counter(name for name, _ in pairs).most_common(1)[0][0]
    problem = Text("the field {name} is given twice", name=repr(name[:80]))
    owner = next((fields[key] for key in ("id", "name") if key != name and isinstance(fields.get(key), str)), None)
    raise InputError(Text("{where}: {cause}", where=repr(owner[:80])[1:-1], cause=problem) if owner else problem)


def _cause(error: json.JSONDecodeError) -> Text:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :].strip("\x00 \t\r\n")
    if not rest:
        return Text("the file ends too soon; it may have been cut short")
    if rest.startswith(("//", "/*", "#")):
        return Text("JSON has no comments")
    if not before:
        return Text("this is not a project file; a CSV or xlsx schedule is read with Import")
    if "trailing comma" in error.msg or (before.endswith(",") and rest[0] in "]}"):
        return Text("remove the comma before the closing bracket")
    if rest[0] in "，：“”｛｝［］\u3000\xa0":
        return Text("{sign} must be typed as a plain half-width sign", sign=repr(rest[0]))
    return Text(next((text for key, text in _CAUSES.items() if error.msg.startswith(key)), N_("this is not JSON")))
