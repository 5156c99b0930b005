"""What every part of the model shares. Forms are built from the titles, units and limits declared here."""

from functools import partial
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from design.errors import InputError
from design.model.problems import explain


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

    @property
    def format_of_values(self) -> int:
        """The file format that its older fields need, where a later one let them hold more."""
        return 1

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
