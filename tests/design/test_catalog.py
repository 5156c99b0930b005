import pytest

from design.errors import InputError
from design.model.catalog.bars import BAR_SIZES, bar_size, parse_bars, parse_hoops
from design.model.catalog.grades import grade
from design.model.catalog.shapes import parse_shape, rolled_sizes, w_shapes
from design.model.section import Steel
from design.shapes.steel import steel_geometry


def properties(shape, **fields):
    return steel_geometry(Steel(shape=shape, **fields)).properties


@pytest.mark.parametrize(
    "text", ["BH800x400x22x32", "bh 800×400×22×32", "BH-800*400*22*32", "ＢＨ８００Ｘ４００Ｘ２２Ｘ３２"]
)
def test_a_shape_is_read_however_it_is_typed(text):
    assert parse_shape(text).name == "BH800x400x22x32"


@pytest.mark.parametrize(
    ("text", "area"),
    [
        ("H500x200x10x16", 2 * 200 * 16 + 468 * 10),
        ("2H500x200x10x16", 2 * 11080 - 10 * 10),
        ("H600x200x12x20+H500x200x10x16", 2 * 200 * 20 + 560 * 12 + 11080 - 12 * 10),
        ("T500x200x10x16", 11080 + 200 * 16 + (234 - 5) * 10),
        ("H500x200x10x16+T300x150x9x14", 11080 + 150 * 14 + (286 - 5) * 9),
        ("□600x500x25", 600 * 500 - 550 * 450),
        ("BOX600x500x20x30", 600 * 500 - 540 * 460),
        ("Ø600x16", 3.14159265 * (300**2 - 284**2)),
    ],
)
def test_area_counts_each_plate_once(text, area):
    geometry = steel_geometry(Steel(shape=text))
    assert geometry.properties.area == pytest.approx(area, rel=2e-4)
    pieces = sum(p.outline.polygon.area - (p.bore.polygon.area if p.bore else 0) for p in geometry.plates)
    assert pieces == pytest.approx(area, rel=2e-4)


# A, Ix, Iy, Zx, Zy in cm, as published for JIS G 3192 sections.
@pytest.mark.parametrize(
    ("text", "published"),
    [
        ("RH300x300x10x15", (118.5, 20200, 6750, 1480, 683)),
        ("RH488x300x11x18", (159.2, 68900, 8110, 3130, 825)),
        ("RH700x300x13x24", (231.5, 197000, 10800, 6340, 1110)),
        ("RH248x249x8x13", (83.95, 9850, 3350, 875, 408)),
    ],
)
def test_rolled_sections_match_published_properties(text, published):
    p = properties(text)
    assert (p.area / 1e2, p.Ix / 1e4, p.Iy / 1e4, p.Zx / 1e3, p.Zy / 1e3) == pytest.approx(published, rel=0.004)


def test_a_w_shape_matches_the_aisc_manual():
    p = properties("W24X76")
    assert (p.area / 25.4**2, p.Ix / 25.4**4, p.Zx / 25.4**3) == pytest.approx((22.4, 2100, 200), rel=0.01)


def test_every_listed_shape_is_possible():
    assert all(parse_shape(name).is_rolled for name in [*rolled_sizes(), *w_shapes()])


def test_plastic_modulus_of_a_t_is_taken_about_the_axis_that_halves_it():
    # Along x: flanges 32 wide over ±100, the web 468 wide over ±5, the stem 10 wide to 234, its flange 200 to 250.
    strips = [(-100, -5, 32), (-5, 5, 500), (5, 100, 42), (100, 234, 10), (234, 250, 200)]
    axis = 5 + (16570 / 2 - 95 * 32 - 10 * 500) / 42
    expected = sum(w * ((b - axis) * abs(b - axis) - (a - axis) * abs(a - axis)) / 2 for a, b, w in strips)
    assert properties("T500x200x10x16").Zy == pytest.approx(expected)
    assert properties("T500x200x10x16", turn=90, at=(30, 40)).Zx == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("H200x200x10x100", "fill the whole depth"),
        ("BOX100x100x50", "fill the whole"),
        ("H500x10x12x16", "fills the whole width"),
        ("2H300x300x10x15", "run into each other"),
        ("H500x200x0x16", "between 1 and"),
        ("H500x200x10", "not a steel shape"),
        ("BOX500x500x20+H300x100x6x8", "not a steel shape"),
        ("W24x77", 'did you mean "W24x7'),
        ("", "not a steel shape"),
    ],
)
def test_an_impossible_shape_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_shape(text)


def test_bar_table_agrees_with_circles_of_steel():
    for size in BAR_SIZES.values():
        assert size.area == pytest.approx(3.14159 * size.diameter**2 / 4, rel=0.001)
        assert size.kg_per_m == pytest.approx(size.area * 7.85e-3, rel=0.005)
        assert size.over_ribs > size.diameter


def test_callouts():
    assert bar_size("＃８") is bar_size("d25")
    assert [(n, size.name) for n, size in parse_bars("4－#10 + 8-D25")] == [(4, "D32"), (8, "D25")]
    assert parse_hoops("#4@100/150") == (bar_size("D13"), 100, 150)
    for bad in ("12", "D25", "12-D26", "-4-D25"):
        with pytest.raises(InputError):
            parse_bars(bad)


def test_thick_plate_yields_sooner():
    assert (Steel(shape="BOX700x700x40").Fy, Steel(shape="BOX700x700x45").Fy) == (3300, 3000)
    assert grade("astm a572 gr.50").name == "A572Gr50"
    with pytest.raises(InputError, match='did you mean "SN490'):
        grade("SN49B")
