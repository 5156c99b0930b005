"""Which format a project file is in."""

from design.errors import InputError
from design.model.versions import NEWEST_FORMAT
from resources.i18n import Text


def require_known_format(data: object) -> None:
    """Asked before any field is read, since a newer file's fields would only be a list of unknown names."""
    found = data.get("format") if isinstance(data, dict) else None
    if isinstance(found, int | float) and NEWEST_FORMAT < found < 1e6 and found == int(found):
        raise InputError(
            Text(
                "the file is in format {found}, from a newer SRC Detailer; this one reads format {known}. "
                "Update the program to open it",
                found=int(found),
                known=NEWEST_FORMAT,
            )
        )
