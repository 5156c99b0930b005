"""Writes seeded random projects, sound and unsound, each of one section or one joint.

Most sizes are round, as offices choose them, so that many sit exactly on a threshold.
"""

import argparse
import json
import math
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

Data = dict[str, Any]

UNTIDY = 0.3  # the share of the projects

GRADES = ("SN490B", "SN490B", "SN490B", "SN490C", "SN400B", "SM570", "A572Gr50", "A36", "SM490YB", "A913Gr65")
BEAM_SHAPES = (
    "BH700x300x13x24",
    "RH700x300x13x24",
    "BH800x400x22x32",
    "BH800x300x14x25",
    "BH600x200x11x17",
    "RH588x300x12x20",
    "BH900x300x16x40",
    "BH1000x400x25x50",
    "BH500x250x9x12",
    "RH400x200x8x13",
    "BH900x250x9x16",
    "W36x150",
    "W24x76",
)
STEEL_COLUMNS = (
    "BOX750x750x36",
    "BOX600x600x25",
    "BOX900x900x50",
    "BOX700x500x40",
    "BOX500x500x12",
    "BH600x400x22x36",
    "BH500x500x32x50",
    "BH500x300x9x16",
    "W14x257",
    "2H700x300x16x28",
    "PIPE700x25",
)
CONNECTIONS = {
    "plain": {},
    "access-hole": {},
    "no-scallop": {},
    "rbs": {"a": 180, "b": 500, "c": 60},
    "tapered-cut": {"c": 400, "near_width": 220, "far_width": 180},
    "drilled": {"rows": 1, "diameters": [40, 50, 60]},
    "cover-plate": {"length": 350, "thickness": 16, "width": 250, "tip": 60},
    "wing-plate": {"length": 300, "width": 200, "tip": 50},
    "widened-flange": {"parallel": 200, "transition": 250, "width": 450},
    "rib-plate": {"thickness": 22, "height": 120, "hinge": 300, "length": 500},
    "side-plate": {"length": 350},
    "inner-stiffener": {"depth": 250, "length": 400},
}


class Dice(Random):
    def of(self, *choices: Any) -> Any:
        return self.choice(choices)

    def some(self, chance: float, **fields: Any) -> Data:
        """Each field with this chance."""
        return {name: value for name, value in fields.items() if self.random() < chance}


def _mirrored(*points: tuple[float, float]) -> list[tuple[float, float]]:
    return list(dict.fromkeys((sx * x, sy * y) for x, y in points for sx in (1, -1) for sy in (1, -1)))


def _hoops(dice: Dice, width: int, *forms: str) -> Data:
    hoops = {"size": dice.of("D10", "D13", "D13", "D16"), "spacing": dice.of(75, 100, 100, 120, 150, 200, 300)}
    return hoops | dice.some(
        0.25,
        spacing_mid=dice.of(150, 200, 250, 400, 600),
        zone=dice.of(450, 600, 900, 1600),
        cover=min(dice.of(30, 40, 50, 75, 110), width / 4),
        fy=dice.of(2800, 4200, 5600, 7000),
        form=dice.of(*forms),
        tail=dice.of(60, 75, 100),
        lap=dice.of(60, 130, 400),
    )


def _concrete(dice: Dice) -> Data:
    return {"fc": dice.of(210, 245, 280, 280, 350, 350, 420, 560, 700, 840)} | dice.some(
        0.2, exposure=dice.of("weather", "cast-on-soil", "seawater"), seismic=False
    )


def _bars(dice: Dice, places: list[tuple[float, float]]) -> Data:
    size = dice.of("D16", "D19", "D22", "D25", "D25", "D29", "D32", "D32", "D36", "D43")
    return {"size": size, "at": places} | dice.some(0.3, fy=dice.of(2800, 5000, 5600, 7000))


def _steel(dice: Dice, shape: str) -> Data:
    return {"shape": shape, "grade": dice.of(*GRADES)}


def _column(dice: Dice, has_steel: bool, sizes: tuple[int, ...]) -> Data:
    b = dice.of(*sizes)
    h = dice.of(b, b, b + 200, b + 400)
    x, y, step = b / 2 - 70, h / 2 - 70, dice.of(60, 80, 100, 150)
    places = _mirrored((x, y), *dice.of([], [(x - step, y), (x, y - step)], [(x - step, y), (x, y - step)]))
    hoops = _hoops(dice, b, "double-l", "welded", "closed-90", "five-spiral", "coupler")
    hoops |= dice.some(0.3, corner_ties=True, tie_size="D10")
    groups = []
    if not has_steel or dice.random() < 0.4:
        middle = _mirrored((0, y), (x, 0))
        groups = [_bars(dice, middle) | dice.some(0.8 * has_steel, auxiliary=True)]
        hoops |= dice.some(0.3 if has_steel else 0.8, crossties=[middle[:2], middle[2:]])
    column = {"size": [b, h]}
    if dice.random() < 0.15:
        count, groups, column = dice.of(4, 6, 8, 12), [], {"diameter": b}
        places = [(x * math.cos(math.tau * n / count), x * math.sin(math.tau * n / count)) for n in range(count)]
        hoops = _hoops(dice, b, "welded") | dice.some(0.7, form="spiral", spacing=dice.of(40, 75, 90))
    if has_steel:
        d, (tw, tf) = b - dice.of(200, 300, 300, 400), dice.of((6, 9), (10, 16), (12, 22), (16, 28), (25, 45))
        plates = f"{d}x{dice.of(d // 2 - 50, d // 2)}x{tw}x{tf}"
        shape = dice.of(f"2H{plates}", f"2H{plates}", f"BH{plates}", f"T{plates}", f"BOX{d}x{d}x{tf}", f"PIPE{d}x{tf}")
        column["steel"] = _steel(dice, shape) | dice.some(0.15, turn=90, at=[30, 0], filled=False)
        hoops |= dice.some(0.3 * shape.startswith("BOX"), relay_ties=True)
    return {"kind": "column", "bars": [_bars(dice, places), *groups], "hoops": hoops} | column | _concrete(dice)


def _beam(dice: Dice, has_steel: bool) -> Data:
    b = dice.of(400, 500, 500, 600) if has_steel else dice.of(200, 250, 300, 400, 500, 600, 900)
    h = dice.of(600, 700, 800, 900, 1000) if has_steel else dice.of(250, 400, 600, 700, 900, 1200)
    x, y = b / 2 - 68, h / 2 - dice.of(68, 68, 100)
    places = _mirrored((x, y), *dice.of([], [], [(x / 3, y)], [(x, y - 60)], [(x - 60, y), (x, y - 55)]))
    places += dice.of([], [], [(0, y)], [(0, -y)], _mirrored((x, 0)))
    beam = {"kind": "beam", "size": [b, h], "bars": [_bars(dice, places)]} | dice.some(0.3, slab=dice.of(120, 150))
    if has_steel:
        plates = dice.of("200x10x16", "200x6x9", "250x12x22", "200x16x32")
        beam["steel"] = _steel(dice, f"BH{h - dice.of(200, 250, 300)}x{plates}") | dice.some(0.1, at=[0, -30])
    return beam | {"hoops": _hoops(dice, min(b, h), "u-cap", "closed-90", "welded")} | _concrete(dice)


def _load(dice: Dice, is_column: bool, scale: float) -> Data:
    if is_column:
        forces = {"P": dice.of(-100, 0, 50, 200, 400, 800, 1500), "Mx": dice.of(0, 20, -60, 150), "Vy": dice.of(10, 80)}
        forces |= dice.some(0.4, My=dice.of(10, -50), Vx=dice.of(20, 150)) | dice.some(0.1, T=5)
    else:
        forces = {"Mx": dice.of(20, -40, 80, -150), "Vy": dice.of(0, 10, 30, 60, 150)}
        forces |= dice.some(0.2, P=dice.of(-30, 20, 200), T=dice.of(0.5, 3, 15)) | dice.some(0.1, My=5, Vx=5)
    return {name: value * scale for name, value in forces.items()}


def _actions(dice: Dice, is_column: bool) -> Data:
    scale = dice.of(0.25, 0.5, 1, 1)
    fields = {"loads": [_load(dice, is_column, scale) | {"name": f"U{n}"} for n in range(dice.of(0, 1, 1, 2, 3))]}
    cases = [_load(dice, is_column, scale / 2) | {"name": kind, "kind": kind} for kind in ("D", "L", "Lr", "E", "W")]
    friction = {"casting": dice.of("monolithic", "roughened", "smooth"), "studs": dice.of(0, 20)}
    fields |= dice.some(0.15, cases=cases, method="whole-section", brace_spacing=dice.of(1000, 2500, 4000))
    fields |= dice.some(0.3, light_live=True, friction=friction | {"weight": dice.of("sand-light", "all-light")})
    if is_column:
        magnify = {"end_ratio": [dice.of(-1, 0, 0.5, 1), -1], "span_load": dice.of("none", "restrained", "pinned")}
        magnify |= dice.of({}, {"storey_load": 5000, "storey_buckling": [dice.of(8000, 50000), 40000]})
        bearing = {"plate": [700, 700], "support": dice.of(None, [900, 900], [2000, 2000])}
        fields |= dice.some(0.9, length=dice.of(2400, 3000, 3600, 6000, 12000))
        fields |= dice.some(0.5, hinge_moments=[dice.of(40, 200, 600), 100])
        return fields | dice.some(
            0.15, magnify=magnify, base_bearing=bearing, k=[2, 1.2], moment_frame=False, force_reduction=dice.of(1.5, 4)
        )
    opening = {"at": dice.of(500, 1500, 3000), "diameter": dice.of(100, 200, 300), "level": dice.of(0, 0, 60)}
    openings = [opening | dice.some(0.3, plate=12, shear=20, moment=30), {"at": 2000, "diameter": 150}]
    fields |= dice.some(0.9, length=dice.of(2400, 4000, 6000, 8000, 12000), gravity=dice.of(0, 3, 8))
    return fields | dice.some(0.15, deep={"shear_span": dice.of(500, 900, 2000)}, openings=openings[: dice.of(1, 2)])


def _bare_column(dice: Dice) -> Data:
    steel = _steel(dice, dice.of(*STEEL_COLUMNS)) | dice.some(0.1, turn=90)
    is_tube = steel["shape"].startswith(("BOX", "PIPE"))
    return {"kind": "column", "steel": steel} | dice.some(0.3 * is_tube, fc=dice.of(280, 420, 700))


def _bare_beam(dice: Dice) -> Data:
    return {"kind": "beam", "steel": _steel(dice, dice.of(*BEAM_SHAPES))}


def _project(dice: Dice, sections: dict[str, Data], joints: list[Data]) -> Data:
    return {
        "format": 2,
        "rules": dice.of("tw-2011", "tw-2024-draft"),
        "concrete_rules": dice.of("tw-2011", "tw-2023"),
        "steel_rules": dice.of("tw-2007", "tw-2007", "aisc-341-10"),
        "aggregate": dice.of(13, 20, 20, 25, 40),
        "defaults": {"connections": dice.some(0.25, method="allowable-stress")},
        "sections": [_actions(dice, each["kind"] == "column") | each | {"id": mark} for mark, each in sections.items()],
        "joints": joints,
    }


def section(dice: Dice) -> Data:
    make = dice.of(
        *[partial(_column, dice, True, (600, 700, 800, 900, 1000, 1200))] * 3,
        *[partial(_column, dice, False, (250, 300, 400, 500, 600, 800, 1000))] * 2,
        *[partial(_beam, dice, True), partial(_beam, dice, False)] * 2,
        *[partial(_bare_column, dice)] * 2,
        partial(_bare_beam, dice),
    )
    return _project(dice, {"S": make()}, [])


def _connection(dice: Dice) -> Data:
    kind = dice.of(*CONNECTIONS)
    connection = {"type": kind, "dims": dice.some(dice.of(0, 0, 0.5, 1), **CONNECTIONS[kind])}
    connection["dims"] |= dice.some(0.1, stub=dice.of(600, 1200, 2000))
    return connection | dice.some(
        0.1,
        cpr=1.1,
        target_alpha=dice.of(0.8, 0.9),
        web=dice.of("bolted", "welded"),
        bolt=dice.of("M20", "M22", "M24"),
        bolt_rows=dice.of(2, 5, 9),
        bolt_lines=dice.of(1, 2),
        tab_thickness=dice.of(6, 12, 25),
        splice=dice.of("bolted", "welded"),
        attachments=[{"at": dice.of(300, 1000)}],
    )


def _joint(dice: Dice, beam_fields: Data) -> Data:
    shared = {"clear_span": dice.of(None, 3500, 5600, 7000, 8000, 10000), "gravity": dice.of(0, 3, 8)} | beam_fields
    beams = [
        {"side": side, "section": "GX" if side in "EW" else "GY"}
        | shared
        | dice.some(0.12, offset=dice.of(50, -100, 200), drop=dice.of(20, 50, 150))
        for side in dice.of("E", "E", "N", "EW", "EW", "EN", "EWN", "EWNS")
    ]
    joint = {"id": "J", "column": "C", "beams": beams}
    joint |= dice.some(0.9, storey_height=dice.of(3000, 3600, 4500), axial=dice.of(0, 200, 500, 1200, 2500))
    diaphragms = dice.some(0.4, at_flanges=False, at_couplers=False, thickness=dice.of(12, 25), fill_hole=150, vent=20)
    splices = dice.some(0.5, steel=dice.of(600, 1000, 1500), plate_length=600, bars=_splice(dice))
    joint |= dice.some(
        0.25, least_axial=dice.of(-100, 50), smooth_transfer=True, diaphragms=diaphragms, splices=splices
    )
    base = {"embedment": dice.of(0, 600, 1500)} | dice.some(0.3, depth=1200, plate=[700, 700], bolt_length=400)
    return joint | dice.of({}, {}, {}, {}, {"roof": True}, {"above": "U"}, {"above": "U"}, {"base": base})


def _splice(dice: Dice) -> Data:
    splice = {"method": dice.of("coupler", "gas", "lap", "lap")}
    return splice | dice.some(0.5, at=dice.of(300, 900, 1600), stagger=dice.of(0, 600, 750))


def steel_joint(dice: Dice) -> Data:
    joint = _joint(dice, {"connection": _connection(dice)})
    joint["frame"] = dice.some(
        0.25, doubler_x=dice.of(6, 16), doubler_y=9, plug_welded=True, seams="joint", seam_length=600, service_axial=300
    )
    sections = {"C": _bare_column(dice), "U": _bare_column(dice), "GX": _bare_beam(dice), "GY": _bare_beam(dice)}
    return _project(dice, sections, [joint])


def concrete_joint(dice: Dice) -> Data:
    steel_column, steel_beam = dice.of((True, True), (True, True), (True, False), (False, False), (False, True))
    fields = dice.some(0.3, bars=dice.of("coupler", "mixed"), splice=_splice(dice), connection=_connection(dice))
    fields |= dice.some(0.1, hook_setback=150, transition={"at": dice.of(800, 1500), "moment": 40})
    joint = _joint(dice, fields)
    joint["hoops"] = dice.some(0.25, form="hooked", size="D16", spacing=dice.of(100, 150, 200), lap=dice.of(60, 130))
    joint |= dice.some(0.3, transition={"at": dice.of(800, 1500), "moment": dice.of(None, 60)})
    sizes = (700, 800, 900, 1000) if steel_column else (500, 600, 800, 1000)
    column = _column(dice, steel_column, sizes)
    above = dice.of(column | {"fc": 280}, _column(dice, steel_column, sizes), _column(dice, False, sizes))
    beams = [_bare_beam(dice) if steel_beam and dice.random() < 0.3 else _beam(dice, steel_beam) for _ in "xy"]
    return _project(dice, {"C": column, "U": above, "GX": beams[0], "GY": beams[1]}, [joint])


def _untidy(dice: Dice, project: Data) -> Data:
    """Moves bars off their symmetry, and strengths, spacings and spans off their round figures."""
    sections = []
    for each in project["sections"]:
        odd = {name: each[name] + dice.randint(-9, 30) for name in ("fc", "length") if name in each}
        if "hoops" in each:
            odd["hoops"] = each["hoops"] | {"spacing": each["hoops"]["spacing"] + dice.randint(-9, 9)}
            odd["bars"] = [
                bars | {"at": [(x + dice.randint(-6, 6), y + dice.randint(-6, 6)) for x, y in bars["at"]]}
                for bars in each["bars"][:1]
            ] + each["bars"][1:]  # the crossties name the places of these
        sections.append(each | odd)
    for joint in project["joints"]:
        for beam in joint["beams"]:
            beam["clear_span"] = beam["clear_span"] and beam["clear_span"] + dice.randint(-400, 400)
    return project | {"sections": sections}


MAKERS = {"section": section, "steel-joint": steel_joint, "concrete-joint": concrete_joint}
KINDS = ("section", "steel-joint", "section", "concrete-joint", "section", "steel-joint", "section")


def projects(count: int, seed: int = 0) -> Iterator[tuple[str, Data]]:
    """Each with its name. A project depends only on its number and the seed."""
    for number in range(count):
        kind, dice = KINDS[number % len(KINDS)], Dice(f"{seed} {number}")
        project = MAKERS[kind](dice)
        yield f"{kind}-{number}", _untidy(dice, project) if dice.random() < UNTIDY else project


def _write(path: Path, data: Data) -> None:
    path.write_text(json.dumps(data, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.mutation.corpus", description=__doc__)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("--count", type=int, default=200, help="how many projects to write")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--results", action="store_true", help="also write each one's results, in FOLDER/results")
    options = parser.parse_args(arguments)
    (options.folder / ("results" if options.results else "")).mkdir(parents=True, exist_ok=True)
    for name, project in projects(options.count, options.seed):
        _write(options.folder / f"{name}.json", project)
        if options.results:
            from design.api import check  # late, since the mutation tool must import the program itself

            _write(options.folder / "results" / f"{name}.json", check(project))


if __name__ == "__main__":
    main()
