import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from design.layout.connections.registry import TYPES
from design.model.catalog.shapes import rolled_sizes
from design.model.connection import STOCK
from tests.design.layout.connections.ends import check_of, end_of, findings

SIZED = [name for name, kind in TYPES.items() if kind.has_alpha]
SIZED_BY_THE_PROGRAM = ("geometry", "alpha", "plate-weld", "rib-tail", "bolts", "tab", "tab-weld", "splice")
WIDE = "BOX1200x1200x50"


@settings(max_examples=50)
@given(st.sampled_from(sorted(rolled_sizes())), st.integers(5000, 12000), st.sampled_from([0, 2.5]))
def test_every_automatic_size_passes_or_says_why_it_cannot(beam, span, gravity):
    for kind in TYPES:
        checks, _ = findings(kind, beam=beam, span=span, gravity=gravity, column=WIDE)
        failed = [check for name, check in checks.items() if name in SIZED_BY_THE_PROGRAM and check.status == "fail"]
        assert all(len(str(check.remedy)) > 20 and "Over by" not in str(check.remedy) for check in failed)
        if rolled_sizes()[beam].d >= 440 and span >= 12 * rolled_sizes()[beam].d:
            assert not failed, (kind, [str(check.message) for check in failed])


@pytest.mark.parametrize("kind", SIZED)
def test_sizes_are_those_of_a_shop(kind):
    end = end_of(kind, gravity=2, beam="RH588x300x12x20", span=7300)
    for name, value in end.dims.items():
        dim = end.kind.dim(name)
        if dim.from_stock:
            assert value in STOCK
        elif not (dim.is_list or dim.choices):
            assert value % 5 == 0, name
    assert end.hinge.alpha <= (0.95 if end.kind.action == "cut" else 1.0)


@pytest.mark.parametrize(
    ("kind", "grid"),
    [
        ("rbs", {"a": (150, 175), "b": (455, 500), "c": range(30, 80, 5)}),
        ("cover-plate", {"length": range(245, 300, 5), "thickness": (14, 16, 19, 22), "width": range(120, 200, 5)}),
        ("wing-plate", {"length": (210, 215, 250), "width": range(80, 160, 10)}),
        ("widened-flange", {"parallel": (150, 170), "transition": (210, 230), "width": range(400, 450, 5)}),
        ("side-plate", {"thickness": (16, 19, 22, 25, 28), "length": (300, 305)}),
        ("inner-stiffener", {"thickness": (19, 22), "depth": range(200, 230, 5), "length": range(155, 180, 5)}),
    ],
)
def test_no_size_on_a_grid_holds_with_less_steel(kind, grid):
    best = end_of(kind)
    b, amounts = best.beam, []
    for values in itertools.product(*grid.values()):
        s = {**best.dims, **dict(zip(grid, values, strict=True))}
        holds = all(each.holds for each in (*best.kind.limits(b, s), *best.kind.demands(b, s)))
        if holds and best.kind.hinges(b, s)[0].alpha <= best.target:
            amounts.append(abs(best.kind.steel(b, s)))
    assert abs(best.kind.steel(b, best.dims)) == pytest.approx(min(amounts))


@pytest.mark.parametrize(
    ("kind", "dims"),
    [
        ("rbs", {"a": 223}),
        ("tapered-cut", {"c": 500}),
        ("tapered-cut", {"far_width": 160}),
        ("drilled", {"rows": 2}),
        ("drilled", {"b": 400, "a": 170}),
        ("cover-plate", {"thickness": 12}),
        ("cover-plate", {"width": 250}),
        ("cover-plate", {"length": 480, "tip": 90}),
        ("wing-plate", {"width": 220}),
        ("widened-flange", {"transition": 300}),
        ("rib-plate", {"height": 80}),
        ("rib-plate", {"thickness": 22, "hinge": 260}),
        ("rib-plate", {"tail_height": 10}),
        ("rib-plate", {"thickness": 50, "height": 120}),
        ("side-plate", {"length": 500}),
        ("inner-stiffener", {"length": 160}),
        ("inner-stiffener", {"depth": 320}),
    ],
)
def test_given_dims_are_kept_and_the_rest_sized_around_them(kind, dims):
    checks, values = findings(kind, dims)
    assert {name: values[name] for name in dims} == dims
    assert not [name for name, check in checks.items() if check.status == "fail"]


def test_the_target_alpha_is_followed():
    assert 0.8 < end_of("wing-plate", connection={"target_alpha": 0.85}).hinge.alpha <= 0.85
    defaults = {"defaults": {"connections": {"alpha_cut": 1.0}}}
    assert 0.95 < end_of("rbs", fields=defaults).hinge.alpha <= 1.0


def test_when_nothing_will_do_the_limit_is_named():
    check = check_of("alpha", "rbs", beam="BH1200x300x22x25", span=6000)
    assert check.status == "fail"
    assert "No size will do" in str(check.remedy) and "Depth of the cut c at their limits" in str(check.remedy)
