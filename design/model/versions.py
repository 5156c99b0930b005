"""Which file format a model needs. A file takes the oldest that can hold it, so that older releases open most."""

from functools import cache

from design.model.base import Model

OLDEST_FORMAT, NEWEST_FORMAT = 1, 2


@cache
def later_fields(kind: type[Model]) -> dict[str, int]:
    """The fields that came after format 1, each with the format that brought it."""
    extras = {name: field.json_schema_extra for name, field in kind.model_fields.items()}
    found = {name: extra.get("since") for name, extra in extras.items() if isinstance(extra, dict)}
    return {name: since for name, since in found.items() if isinstance(since, int)}


def format_needed(value: object) -> int:
    """Of a model, or of any value within one."""
    if isinstance(value, Model):
        fields, later = type(value).model_fields, later_fields(type(value))
        used = [since for name, since in later.items() if getattr(value, name) != fields[name].default]
        return max([format_needed(tuple(vars(value).values())), value.format_of_values, *used])
    if isinstance(value, tuple):
        inner = (format_needed(entry) for entry in value if isinstance(entry, Model | tuple))
        return max(inner, default=OLDEST_FORMAT)
    return OLDEST_FORMAT
