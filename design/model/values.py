"""The kinds of value that the model's fields hold, each with its limits."""

import re
from typing import Annotated

from pydantic import AfterValidator, Field, Strict

from design.errors import InputError
from design.model.catalog.bars import bar_size
from resources.i18n import Text

Number = Annotated[float, Strict(), Field(allow_inf_nan=False)]
Flag = Annotated[bool, Strict()]
Factor = Annotated[Number, Field(ge=0.01, le=100)]
Length = Annotated[Number, Field(ge=1, le=100_000)]
Distance = Annotated[Number, Field(ge=0, le=100_000)]
Coordinate = Annotated[Number, Field(ge=-100_000, le=100_000)]
Action = Annotated[Number, Field(ge=-1e7, le=1e7)]  # a force, a moment or a line load
SteelStress = Annotated[Number, Field(ge=1000, le=20_000)]  # the floor catches MPa and tf/cm² typed by mistake
ConcreteStress = Annotated[Number, Field(ge=100, le=2500)]
Point = tuple[Coordinate, Coordinate]
BarName = Annotated[str, AfterValidator(lambda text: bar_size(text).name)]


def _printable(text: str) -> str:
    if not text.isprintable() and re.search("[\x00-\x1f\ud800-\udfff\ufffe\uffff]", text):
        raise InputError(Text("must not contain control characters or line breaks"))
    return text


LONGEST_LABEL = 200
Label = Annotated[str, Field(max_length=LONGEST_LABEL), AfterValidator(_printable)]
Id = Annotated[str, Field(min_length=1, max_length=80), AfterValidator(_printable)]
