"""Messages that are put together from several."""

from design.results import Check, Status
from resources.i18n import Text


def listed(texts: list[Text]) -> Text:
    return texts[0] if len(texts) == 1 else Text("{first}, {rest}", first=texts[0], rest=listed(texts[1:]))


def joined(texts: list[Text]) -> Text:
    return texts[0] if len(texts) == 1 else Text("{first}. {rest}", first=texts[0], rest=joined(texts[1:]))


def leaving_out(check: Check, what: Text) -> Check:
    """A pass says what its clause asks besides, so that no one takes that as passed too."""
    if check.status is not Status.PASS:
        return check
    return check.changed(message=Text("{found}. Not checked: {what}", found=check.message, what=what))
