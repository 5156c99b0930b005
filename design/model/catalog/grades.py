"""Structural steel grades. Stresses in kgf/cm²."""

import re
from dataclasses import dataclass

from design.errors import InputError, with_suggestion
from design.model.catalog.notation import tidy
from resources import read_table
from resources.i18n import Text


@dataclass(frozen=True, slots=True)
class Grade:
    name: str
    strength_class: int  # 400, 490 or 570
    fy_to_16: float
    fy_to_40: float
    fy_above_40: float
    fu: float
    ry: float
    ry_plate: float
    rt: float
    ry_is_default: bool
    hole_limit: float  # ν·Y

    def fy(self, thickness: float) -> float:
        return self.fy_to_16 if thickness <= 16 else self.fy_to_40 if thickness <= 40 else self.fy_above_40


def _key(name: str) -> str:
    return re.sub(r"ASTM|CNS|GRADE|GR|CHW|[-.]", "", tidy(name))


def _grade(row: dict[str, str]) -> Grade:
    name, strength_class, is_default = row.pop("name"), row.pop("strength_class"), row.pop("ry_is_default")
    numbers = {field: float(text) for field, text in row.items()}
    return Grade(name=name, strength_class=int(strength_class), ry_is_default=is_default == "1", **numbers)


GRADES = {found.name: found for found in map(_grade, read_table("grades"))}
_BY_KEY = {_key(name): found for name, found in GRADES.items()} | {"A572": GRADES["A572Gr50"]}


def grade(name: str) -> Grade:
    found = GRADES.get(name) or _BY_KEY.get(_key(name))
    if found is None:
        raise InputError(with_suggestion(Text('"{name}" is not a known steel grade', name=name), name, GRADES))
    return found
