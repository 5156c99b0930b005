"""Advice that the engineer has weighed and decided not to follow."""

from typing import Annotated

from pydantic import AfterValidator, Field, Strict

from design.errors import InputError
from design.model.base import Model, about
from design.model.values import Id, Label, Number
from resources.i18n import N_, Text


def _not_blank(text: str) -> str:
    if not text.strip():
        raise InputError(Text("must not be empty"))
    return text


class Acceptance(Model):
    """It records the finding as it stood, so that it lapses when the finding gets worse."""

    rule: Id = about(N_("Rule id"))
    beam: Label = about(N_("Beam"), "", hint=N_("Of a joint, such as E. Empty: the item itself"))
    reason: Annotated[Label, AfterValidator(_not_blank)] = about(N_("Reason"))
    ratio: Number | None = about(N_("Ratio"), None, hint=N_("The highest that is accepted"))
    parts: Annotated[int, Strict(), Field(ge=0)] = about(N_("Parts"), 0, hint=N_("The most that the advice may name"))
    finding: Label = about(N_("Finding"), hint=N_("A code for what was found, written by the program"))
