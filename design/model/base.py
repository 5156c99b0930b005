"""What every part of the model shares. Forms are built from the titles, units and limits declared here."""

import re
from functools import partial
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, Strict, ValidationError

from design.errors import InputError
from design.model.catalog.bars import bar_size
from design.model.problems import explain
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


Label = Annotated[str, Field(max_length=200), AfterValidator(_printable)]
Id = Annotated[str, Field(min_length=1, max_length=80), AfterValidator(_printable)]


def about(
    title: str,
    default: Any = ...,
    unit: str = "",
    *,
    hint: str | None = None,
    assumed: bool = False,
    choices: dict[Any, str] | None = None,
    since: int | None = None,
    **limits: Any,
) -> Any:
    """Declare a field. `assumed` labels a default that no source gives; `choices` titles a Literal's values.

    `since` is the file format that brought the field, if not the first. At its default it is left out of a file.
    A field with limits of its own is a `Number`: pydantic would obey those of a `Length` or a `Factor` instead.
    """
    extra: dict[str, Any] = {"unit": unit, "assumed": assumed, "choices": choices, "since": since}
    if since:
        limits["exclude_if"] = lambda value: value == default
    return Field(
        default, title=title, description=hint, json_schema_extra={k: v for k, v in extra.items() if v}, **limits
    )


assumed = partial(about, assumed=True)


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")
    __slots__ = ("_hash",)  # outside the fields, so it is neither copied, compared nor pickled

    def __hash__(self) -> int:
        """Worked out once: models are the keys of most caches, and a section holds all its loads."""
        try:
            return object.__getattribute__(self, "_hash")
        except AttributeError:
            found = hash(tuple(vars(self).values()))
            object.__setattr__(self, "_hash", found)
            return found

    def __eq__(self, other: object) -> bool:
        """Pydantic's own would compare every field of a model with itself, whenever a cache finds its key."""
        return self is other or (type(self) is type(other) and vars(self) == vars(other))

    @classmethod
    def parse(cls, data: object) -> Self:
        """Build from plain data, or raise an `InputError` that names item, field and cause."""
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            raise InputError(*explain(cls, data, error)) from None

    def changed(self, **fields: object) -> Self:
        """A validated copy with other values."""
        return self.parse(vars(self) | fields)
