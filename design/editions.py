"""The rule sets, as data, and the clauses that cite them."""

from dataclasses import dataclass

from resources.i18n import N_, tr

ES_STEEL = 2.1e6  # kgf/cm², SRC 3.5
ES_BAR = 2.04e6  # kgf/cm², concrete code 1.9


@dataclass(frozen=True, slots=True)
class Edition:
    title: str
    ec_factor: float  # Ec / √f'c
    least_fc: float
    column_fy_limit: float
    concrete_code: int  # the year of the concrete code it defers to
    advises_against_couplers: bool
    covers_rc_column_with_steel_beam: bool
    width_thickness_uses_ry: bool  # for columns
    limits_midspan_stirrups: bool  # of a seismic beam, to d/2
    closes_thin_hoops: bool  # D10 column hoops, to 100 mm near a joint
    beam_bar_layers: int  # the most that it advises
    stirrup_forms: tuple[str, ...]  # those that its figures show
    hoop_forms: tuple[str, ...]


EDITIONS = {
    "tw-2011": Edition(
        title=N_("SRC code of 2011 (in force)"),
        ec_factor=15000,
        least_fc=210,
        column_fy_limit=3520,
        concrete_code=2011,
        advises_against_couplers=True,
        covers_rc_column_with_steel_beam=False,
        width_thickness_uses_ry=False,
        limits_midspan_stirrups=True,
        closes_thin_hoops=False,
        beam_bar_layers=2,
        stirrup_forms=("closed", "u-cap"),
        hoop_forms=("closed", "welded"),
    ),
    "tw-2024-draft": Edition(
        title=N_("SRC draft of 2024 (not law)"),
        ec_factor=12000,
        least_fc=280,
        column_fy_limit=4200,
        concrete_code=2023,
        advises_against_couplers=False,
        covers_rc_column_with_steel_beam=True,
        width_thickness_uses_ry=True,
        limits_midspan_stirrups=False,
        closes_thin_hoops=True,
        beam_bar_layers=1,
        stirrup_forms=("closed", "u-cap", "welded", "coupler"),
        hoop_forms=("closed", "double-l", "welded", "coupler", "spiral"),
    ),
}


@dataclass(frozen=True, slots=True)
class ConcreteEdition:
    title: str
    year: int
    ec_factor: float  # Ec / √f'c: 19.2.2.1 of 2023, 1.9 of 2011


CONCRETE_EDITIONS = {
    "tw-2023": ConcreteEdition(N_("Concrete code of 2023 (in force)"), 2023, ec_factor=12000),
    "tw-2011": ConcreteEdition(N_("Concrete code of 2011 (superseded)"), 2011, ec_factor=15000),
}
STEEL_EDITIONS = {"tw-2007": N_("Taiwan steel code of 2007"), "aisc-341-10": N_("AISC 341-10")}


@dataclass(frozen=True, slots=True)
class Clause:
    document: str
    number: str

    def __str__(self) -> str:
        return f"{tr(self.document)} {self.number}".rstrip()


Clauses = dict[str, Clause]
"""A rule's clause under each rule set that has it."""


def src(number: str, in_2011: str | None = None) -> Clauses:
    """The SRC design code. The draft inserts a new 8.6, so later clauses of chapter 8 need `in_2011`."""
    return {"tw-2011": Clause(N_("SRC 2011"), in_2011 or number)} | src_draft(number)


def src_draft(number: str) -> Clauses:
    """A clause that only the draft has."""
    return {"tw-2024-draft": Clause(N_("SRC 2024 draft"), number)}


def construction(number: str) -> Clauses:
    """The SRC construction specification."""
    return {
        "tw-2011": Clause(N_("SRC construction 2011"), number),
        "tw-2024-draft": Clause(N_("SRC construction 2024 draft"), number),
    }


def plain_rc(in_2011: str | None, in_2023: str) -> Clauses:
    """The concrete code's clause for plain RC; that of 2023 where the older text is not at hand."""
    newer = Clause(N_("Concrete 2023"), in_2023)
    return {"rc-2011": Clause(N_("Concrete 2011"), in_2011) if in_2011 else newer, "rc-2023": newer}


def concrete(in_2011: str | None, in_2023: str) -> Clauses:
    """A clause of the concrete code, for plain RC and for the RC part of an SRC member."""
    own = plain_rc(in_2011, in_2023)
    return {name: own[f"rc-{edition.concrete_code}"] for name, edition in EDITIONS.items()} | own


def steel(taiwan: str | None, aisc: str | None) -> Clauses:
    clauses = {"tw-2007": (N_("Steel 2007"), taiwan), "aisc-341-10": (N_("AISC 341-10"), aisc)}
    return {name: Clause(document, number) for name, (document, number) in clauses.items() if number is not None}


def publication(document: str, number: str = "") -> Clauses:
    """A source that does not depend on the rule set."""
    return dict.fromkeys(EDITIONS, Clause(document, number))
