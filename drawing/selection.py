"""The items that an export or a report is asked to cover."""

from collections.abc import Collection

from design.errors import InputError, with_suggestion
from design.model.project import Project
from resources.i18n import Text


def chosen_ids(project: Project, item_ids: Collection[str] | None) -> set[str]:
    """None stands for them all."""
    known = {item.id for item in project.items}
    for item_id in item_ids or ():
        if item_id not in known:
            raise InputError(with_suggestion(Text('there is no section or joint "{id}"', id=item_id), item_id, known))
    return known if item_ids is None else set(item_ids)
