"""The drawn solids, against the numbers and against odd input."""

import math

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from design.checks.steel.frame import frame_checks
from design.layout.connections.marks import DimensionMark, RadiusMark
from design.layout.connections.profile import moment_profile
from design.layout.connections.registry import TYPES
from design.layout.connections.resolve import beam_end
from design.layout.joint.frame import joint_frame
from tests.design.layout.connections.ends import assembly, beam_end_findings, end_of
from tests.samples import column

SIZED = [name for name, kind in TYPES.items() if kind.has_alpha]
BEAMS = ["BH700x300x13x24", "RH588x300x12x20", "W30x108"]


def cut(prism, x):
    """The prism's cross-section at x, in (y, z)."""
    if prism.axis == "x":
        return prism.polygon if prism.low <= x <= prism.high else shapely.Polygon()
    lines = shapely.get_parts(prism.polygon.intersection(shapely.LineString([(x, -1e4), (x, 1e4)])))
    spans = [line.bounds[1::2] for line in lines if line.length]
    if prism.axis == "z":
        return shapely.union_all([shapely.box(low, prism.low, high, prism.high) for low, high in spans])
    return shapely.union_all([shapely.box(prism.low, low, prism.high, high) for low, high in spans])


def drawn_modulus(end, x):
    """The web is taken whole, as the handbook does: it is cut just past its access holes and bolts."""
    web = max(x, end.beam.tab_reach + 1, end.hole.length + 1)
    parts = [part for part in end.parts if part.role in ("flange", "web", "plate")]
    section = shapely.union_all([cut(part, web if part.role == "web" else x) for part in parts])
    halves = (section.intersection(shapely.box(-1e4, 0, 1e4, sign * 1e4)) for sign in (1, -1))
    return sum(half.area * abs(half.centroid.y) for half in halves)


@pytest.mark.parametrize("beam", BEAMS)
@pytest.mark.parametrize("kind", SIZED)
def test_moduli_agree_with_the_drawn_outline(kind, beam):
    end = end_of(kind, beam=beam)
    for hinge in end.hinges:
        assert drawn_modulus(end, hinge.e + 1e-3) == pytest.approx(hinge.Zh, rel=5e-4)
    drawn, Zf = drawn_modulus(end, 1e-3), end.kind.face_modulus(end.beam, end.dims)
    if kind in ("side-plate", "inner-stiffener"):
        assert end.beam.Zb < Zf < drawn
    else:
        assert drawn == pytest.approx(Zf, rel=5e-4)


@pytest.mark.parametrize("kind", SIZED)
def test_the_added_steel_is_that_of_the_solids(kind):
    end = end_of(kind)
    volume = sum(p.polygon.area * (p.high - p.low) for p in end.parts if p.role in ("flange", "plate"))
    assert end.added_mass == pytest.approx((volume - 2 * 300 * 24 * end.length) * 7.85e-6, rel=5e-3)


@pytest.mark.parametrize("kind", SIZED)
def test_the_plot_meets_the_numbers(kind):
    end = end_of(kind, gravity=2)
    profile, hinge = moment_profile(end.sized), end.hinge
    assert profile.demand[0] / profile.capacity[0] == pytest.approx(hinge.alpha, rel=1e-4)
    for curve in (profile.hardened, profile.demand):
        assert np.interp(hinge.e + 1e-3, profile.x, curve) == pytest.approx(hinge.Mprh, rel=1e-3)


@pytest.mark.parametrize("kind", TYPES)
def test_every_dim_is_dimensioned_and_its_handle_moves_as_it_says(kind):
    end = end_of(kind, connection={"splice": "bolted"})
    assert {handle.name for handle in end.handles} == set(end.dims) - {"rows"}
    for number, handle in enumerate(end.handles):
        value = end.dims[handle.name]
        more = value + 2 if handle.index is None else [size + 2 * (n == handle.index) for n, size in enumerate(value)]
        moved = end_of(kind, {**end.dims, handle.name: more}).handles[number]
        axis = int(abs(handle.pull[1]) > 0.01)
        slack = 5 if handle.index is not None else 1e-6  # the largest hole sets the gauge
        assert moved.at[axis] - handle.at[axis] == pytest.approx(2 * handle.pull[axis], abs=slack)


@pytest.mark.parametrize("kind", TYPES)
def test_every_radius_lies_on_a_drawn_arc(kind):
    end = end_of(kind)
    outlines = [outline for part in end.parts for outline in (part.outline, *part.holes)]
    arcs = [arc for outline in outlines for _, _, arc in outline.edges() if arc]
    for mark in (mark for mark in end.marks if isinstance(mark, RadiusMark)):
        assert any(math.dist(arc.centre, mark.centre) + abs(arc.radius - mark.radius) < 1e-6 for arc in arcs)


@pytest.mark.parametrize(
    ("kind", "dims", "beam", "radius"),
    [
        ("rbs", {}, "BH700x300x16x36", 35),
        ("rbs", {}, "BH700x300x16x40", 45),
        ("cover-plate", {"thickness": 12}, "BH700x300x13x24", 35),
        ("cover-plate", {"thickness": 14}, "BH700x300x13x24", 45),
    ],
)
def test_the_access_hole_grows_with_the_flange_and_its_cover_plate(kind, dims, beam, radius):
    marks = end_of(kind, dims, beam=beam).marks
    assert sorted(round(m.radius) for m in marks if isinstance(m, RadiusMark) and m.view == "top-weld") == [10, radius]


def test_the_special_access_hole():
    marks = end_of("access-hole", beam="BH800x300x16x30").marks
    lengths = [mark.length for mark in marks if isinstance(mark, DimensionMark) and mark.view == "top-weld"]
    assert sorted(lengths) == pytest.approx([30, 30, 30, 90])


def test_backing_bars_follow_the_rule_set():
    def backing(kind, **fields):
        return {part.id for part in end_of(kind, **fields).parts if part.role == "backing" and "splice" not in part.id}

    assert backing("rbs") == {"backing:top", "backing:bottom"}
    assert backing("rbs", fields={"steel_rules": "aisc-341-10"}) == backing("access-hole") == {"backing:top"}
    assert backing("no-scallop") == set()


def test_backing_bars_follow_the_handbooks_figure_for_the_column():
    on_h = {"column": "H600x400x20x36", "sides": "N"}
    assert end_of("rbs", **on_h).backing_removed and end_of("drilled").backing_removed  # figures 4.3.4 and 4.3.10
    assert not end_of("drilled", **on_h).backing_removed  # figure 4.3.11


@pytest.mark.parametrize("side", "ENWS")
def test_the_face_of_a_cross_with_unequal_arms(side):
    section = column(steel={"shape": "H600x300x12x20+H500x200x10x16", "at": [20, -30]})
    face = end_of(column=section, sides=side, offset=10).face
    expected = {
        "E": (270, 60, -140, 16, 130),
        "W": (230, 140, -60, 16, 170),
        "N": (270, 140, -160, 20, 130),
        "S": (330, 160, -140, 20, 70),
    }
    assert (face.reach, face.left, face.right, face.thickness, face.cover) == expected[side]


@settings(max_examples=80)
@given(st.data())
def test_any_valid_input_checks_and_draws(data):
    kind = data.draw(st.sampled_from(list(TYPES.values())))
    sizes = st.sampled_from([1, 3, 12, 40, 150, 299, 300, 700, 5000, 100_000])
    entries = {
        dim.name: st.sampled_from(dim.choices)
        if dim.choices
        else st.lists(sizes, min_size=1, max_size=4)
        if dim.is_list
        else sizes
        for dim in kind.dims
    }
    choices = {
        "web": st.sampled_from(["bolted", "welded"]),
        "splice": st.sampled_from(["bolted", "welded"]),
        "bolt_rows": st.sampled_from([1, 60]),
        "bolt_lines": st.sampled_from([1, 4]),
        "tab_thickness": st.sampled_from([1, 200]),
    }
    found = assembly(
        kind.name,
        data.draw(st.fixed_dictionaries({}, optional=entries)),
        beam=data.draw(st.sampled_from([*BEAMS, "RH100x50x5x7", "H40x20x2x3", "BH3000x900x40x120"])),
        column=data.draw(st.sampled_from(["BOX600x600x25", "H400x400x13x21", "PIPE600x16", "T500x200x10x16"])),
        sides=data.draw(st.sampled_from(["E", "NS"])),
        span=data.draw(st.sampled_from([None, 1, 900, 8000, 100_000])),
        gravity=data.draw(st.sampled_from([0, 3, 1e5])),
        connection=data.draw(st.fixed_dictionaries({}, optional=choices)),
        fields={"steel_rules": data.draw(st.sampled_from(["tw-2007", "aisc-341-10"]))},
    )
    side = found.joint.beams[0].side
    end, (checks, values) = beam_end(found, side), beam_end_findings(found, side)
    assert [part.id for part in end.parts if not (part.polygon.is_valid and part.low < part.high)] == []
    assert len({part.id for part in end.parts}) == len(end.parts)
    assert all(map(math.isfinite, values.values()))
    assert np.isfinite(moment_profile(end.sized).capacity).all()
    assert all(math.isfinite(sum(handle.at) + sum(handle.pull)) for handle in end.handles)
    assert all(str(text) for text in (*end.notes, *(heading for heading, _ in end.schedule)))
    for check in (*checks, *frame_checks(joint_frame(found), 20)):
        assert str(check.message) and isinstance(check.formula, list)
        assert check.status != "fail" or str(check.remedy or "")
