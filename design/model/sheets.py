"""What the drawings and the report say of the project, and how the office wants them drawn."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from design.errors import InputError
from design.model.base import Model, about
from design.model.values import Label
from resources.i18n import N_, Text

MOST_REVISIONS = 50


def _fit_for_cad(name: str) -> str:
    if re.search(r'[<>/\\":;?*|,=`^]', name) or name != name.strip() or name.lower() == "defpoints":
        raise InputError(Text('"{name}" cannot name a layer in CAD; avoid < > / \\ " : ; ? * | , = ` ^', name=name))
    return name


LayerName = Annotated[Label, Field(min_length=1), AfterValidator(_fit_for_cad)]


class LayerNames(Model):
    concrete: LayerName = about(N_("Concrete outlines"), "S-CONC")
    steel: LayerName = about(N_("Steel outlines"), "S-STEEL")
    plate: LayerName = about(N_("Added plates"), "S-PLATE")
    bar: LayerName = about(N_("Longitudinal bars"), "S-BAR")
    hoop: LayerName = about(N_("Hoops and ties"), "S-HOOP")
    bolt: LayerName = about(N_("Bolts and couplers"), "S-BOLT")
    weld: LayerName = about(N_("Welds and their symbols"), "S-WELD")
    hole: LayerName = about(N_("Hole outlines"), "S-HOLE")
    hidden: LayerName = about(N_("Hidden lines"), "S-HIDDEN")
    centre: LayerName = about(N_("Centre lines"), "S-CENTER")
    zone: LayerName = about(N_("Zone outlines"), "S-ZONE")
    hatch: LayerName = about(N_("Hatching"), "S-HATCH")
    dimension: LayerName = about(N_("Dimension lines"), "S-DIM")
    text: LayerName = about(N_("Text and leaders"), "S-TEXT")
    thin: LayerName = about(N_("Table rules and break lines"), "S-THIN")
    warning: LayerName = about(N_("Failing checks"), "S-WARNING")
    border: LayerName = about(N_("Sheet border"), "S-BORDER")
    title: LayerName = about(N_("Title block"), "S-TITLE")
    viewport: LayerName = about(N_("Viewports (not plotted)"), "S-VPORT")

    @model_validator(mode="after")
    def _viewports_have_their_own_layer(self) -> Self:
        if [name.lower() for _, name in self].count(self.viewport.lower()) > 1 or self.viewport == "0":
            raise InputError(Text("viewport: this layer is not plotted, so nothing else may share it"))
        return self


class Revision(Model):
    mark: Label = about(N_("Revision"), "")
    date: Label = about(N_("Date"), "")
    description: Label = about(N_("What changed"), "")


class SheetSettings(Model):
    paper: Literal["A3", "A1"] = about(N_("Paper"), "A3", choices={"A3": "A3", "A1": "A1"})
    office: Label = about(N_("Design office"), "")
    client: Label = about(N_("Client"), "")
    date: Label = about(N_("Date"), "", hint=N_("Printed as typed, so that the same project gives the same sheets"))
    drawn: Label = about(N_("Drawn by"), "")
    designed: Label = about(N_("Designed by"), "")
    checked: Label = about(N_("Checked by"), "")
    approved: Label = about(N_("Approved by"), "")
    prefix: Annotated[Label, Field(max_length=20)] = about(N_("Sheet number prefix"), "S-")
    first_number: int = about(N_("First sheet number"), 1, strict=True, ge=0, le=100_000)
    revisions: tuple[Revision, ...] = about(N_("Revisions"), (), max_length=MOST_REVISIONS)
    title_block: Annotated[str, Field(max_length=1000)] = about(
        N_("Office title block"), "", hint=N_("A DXF file with attributes. Empty: the built-in title block")
    )
    layers: LayerNames = about(N_("Layer names"), LayerNames())
