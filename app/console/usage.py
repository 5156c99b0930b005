"""argparse's own words, in the user's language. Python ships no catalogue for them."""

import re
import sys
from argparse import ArgumentParser
from typing import NoReturn

from resources.i18n import N_, tr

_HELP_WORDS = (N_("usage: "), N_("positional arguments"), N_("options"), N_("show this help message and exit"))
_MISTAKES = (
    N_("unrecognized arguments: {words}"),
    N_("the following arguments are required: {words}"),
    N_("argument {name}: invalid choice: {value} (choose from {choices})"),
    N_("argument {name}: expected one argument"),
    N_("argument {name}: expected at least one argument"),
    N_("argument {name}: not allowed with argument {other}"),
)


class Parser(ArgumentParser):
    """Translates the finished text. What a later Python words otherwise stays in English."""

    def format_usage(self) -> str:
        return _translated_help(super().format_usage())

    def format_help(self) -> str:
        return _translated_help(super().format_help())

    def error(self, message: str) -> NoReturn:
        self.print_usage(sys.stderr)
        line = tr("{program}: error: {mistake}").format(program=self.prog, mistake=_translated_mistake(message))
        self.exit(2, line + "\n")


def _translated_help(text: str) -> str:
    for words in _HELP_WORDS:
        text = re.sub(f"^{words}|(?<=  ){words}$", tr(words), text, count=1, flags=re.MULTILINE)
    return text


def _translated_mistake(message: str) -> str:
    for source in _MISTAKES:
        pattern = re.sub(r"\\{(\w+)\\}", r"(?P<\1>.+?)", re.escape(source))
        if match := re.fullmatch(pattern, message):
            return tr(source).format(**match.groupdict())
    return message
