"""The form of the project's settings."""

from design.model.base import Model
from design.model.project import Defaults, Project
from design.model.sheets import SheetSettings
from widgets.forms.binding import FormLayout, bind
from widgets.forms.fields import specs_of

LAYOUTS: dict[type[Model], FormLayout] = {
    Project: FormLayout(
        ("name", "rules", "concrete_rules", "steel_rules", "aggregate", "sheets", "defaults"),
        omitted=("format", "sections", "joints"),
    ),
    SheetSettings: FormLayout(
        ("paper", "office", "client", "date", "drawn", "designed", "checked", "approved"),
        (bind(SheetSettings, "title_block", file_types="DXF (*.dxf)"),),
    ),
    Defaults: FormLayout(
        tuple(specs_of(Defaults)), tuple(bind(Defaults, name, folded=True) for name in specs_of(Defaults))
    ),
}
