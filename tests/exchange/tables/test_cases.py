import pytest

from design.members.combinations import design_loads
from exchange.tables.forces import ForceOptions
from tests.exchange.tables.tables import FORCES, JOINTS, SCHEDULE, imported, notes, problems, replaced

ONE_STATION = """\
Column,Output Case,Case Type,Station,P (tf),V2 (tf),M2 (tf-m),M3 (tf-m)
C3,Dead,LinStatic,0,-200,1,0,10
C3,SDL,LinStatic,0,-50,1,0,2
C3,Live,LinStatic,0,-80,1,0,5
C3,EX,LinStatic,0,-60,9,0,40
"""
TWO_STATIONS = (
    ONE_STATION
    + """\
C3,Dead,LinStatic,2.8,-195,1,0,-20
C3,SDL,LinStatic,2.8,-50,1,0,-5
C3,Live,LinStatic,2.8,-80,1,0,-10
C3,EX,LinStatic,2.8,-60,9,0,-50
"""
)
# 1.4D, 1.2D + 1.6L, 1.2D + L ± E and 0.9D ± E, as (P, Mx)
AT_THE_FOOT = {(350, 16.8), (428, 22.4), (440, 59.4), (320, -20.6), (285, 50.8), (165, -29.2)}
AT_THE_HEAD = {(343, -35), (422, -46), (434, -90), (314, 10), (280.5, -72.5), (160.5, 27.5)}
UNTYPED = replaced(ONE_STATION, "Case Type,", "", "LinStatic,", "")


def checked(project):
    loads = design_loads(project.section("C3"), project.basis)
    return {(round(load.P, 6), round(load.Mx, 6)) for load in loads}


def kinds(text, **keywords):
    return [case.kind for case in imported(SCHEDULE, text, **keywords).section("C3").cases]


@pytest.mark.parametrize("text", [ONE_STATION, UNTYPED])
def test_unfactored_rows_become_load_cases(text):
    project = imported(SCHEDULE, text)
    found = [(case.name, case.kind, case.P) for case in project.section("C3").cases]
    assert found == [("Dead", "D", 200), ("SDL", "D", 50), ("Live", "L", 80), ("EX", "E", 60)]
    assert (project.section("C3").loads, checked(project)) == ((), AT_THE_FOOT)
    assert "unfactored cases of kind D: Dead, SDL" in notes(SCHEDULE, text)


@pytest.mark.parametrize(
    "text",
    [TWO_STATIONS, TWO_STATIONS.replace("2.8", "0"), replaced(TWO_STATIONS, "Station", "Remark")],
    ids=["two stations", "one station twice", "no stations"],
)
def test_each_station_is_combined_by_itself(text):
    project = imported(SCHEDULE, replaced(JOINTS, "980.665", ""), text)
    assert checked(project) == AT_THE_FOOT | AT_THE_HEAD
    assert imported(text.replace(",2.8,", ",2.800,", 1), project=project) == project
    assert project.section("C3").cases[0].P == 200
    assert (project.joint("J1").axial, project.joint("J1").least_axial) == (440, 160.5)
    assert "those of one station" in notes(SCHEDULE, text)
    assert imported(text, project=project) == project


def test_a_beam_keeps_the_cases_of_its_greatest_gravity_shear():
    text = "Beam,Case,Station,V2 (tf),M3 (tf-m)\nG5,D,0,-8,-9\nG5,D,3,1,7\nG5,D,6,11,-12"
    beam = imported(SCHEDULE, text).section("G5")
    assert ([case.Vy for case in beam.cases], [load.name for load in beam.loads]) == ([11], ["1.4D @0", "1.4D @3"])


def test_a_spectrum_has_no_signs():
    project = imported(SCHEDULE, replaced(ONE_STATION, "EX,LinStatic,0,-60", "SPECX,LinRespSpec,0,60"))
    assert checked(project) >= {(440, 59.4), (440, -20.6), (165, 50.8), (165, -29.2)}


@pytest.mark.parametrize(
    ("name", "kind"),
    [("DL", "D"), ("靜載重", "D"), ("LL2", "L"), ("Lr", "Lr"), ("EQ-Y", "E"), ("EXP", "E"), ("X向地震", "E"),
     ("E1", "E"), ("WX", "W"), ("Wind 2", "W")],
)  # fmt: skip
def test_a_name_shows_its_kind(name, kind):
    assert kinds(replaced(ONE_STATION, "EX", name))[-1] == kind


def test_a_kind_stated_once_holds_for_every_row_of_that_name():
    odd = replaced(TWO_STATIONS, "SDL", "Finish")
    assert 'cell C3: is "Finish" factored' in problems(SCHEDULE, odd)
    assert checked(imported(SCHEDULE, odd.replace("Finish,LinStatic", "Finish,D", 1))) == AT_THE_FOOT | AT_THE_HEAD
    assert kinds("Column,Load,Load type,P (tf),Mx (tf-m)\nC3,A,Dead,1,0\nC3,B,地震,1,0") == ["D", "E"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (replaced(ONE_STATION, "SDL", "D+L"), 'cell C3: is "D+L" factored'),
        (replaced(ONE_STATION, "EX", "WL"), 'cell C5: is "WL" factored'),
        (replaced(UNTYPED, "SDL", "Finish"), 'cell B3: is "Finish" factored'),
        (replaced(UNTYPED, "Dead", "EY", "SDL", "WX"), 'cell B2: is "EY" factored'),
        (replaced(TWO_STATIONS, "C3,Live,LinStatic,2.8,-80,1,0,-10\n", ""), "cell B6: there is no row of Live"),
        (replaced(ONE_STATION, "SDL", "Live Max", "Live,", "Live Min,"), "cell B4: Live has several steps"),
        (replaced(TWO_STATIONS, "EX,LinStatic,0", "EX,E,0", "EX,LinStatic", "EX,W"), "cell C9: this differs"),
    ],
    ids=lambda value: value[-20:],
)
def test_a_doubt_about_a_case_names_its_cell(text, message):
    assert message in problems(SCHEDULE, text)


def test_numbered_names_alone_and_confirmed_rows_are_factored():
    assert kinds("Column,Load,P (tf),Mx (tf-m)\nC3,E1,400,30\nC3,D2,300,0") == []
    assert kinds(ONE_STATION, options=ForceOptions(factored=True)) == []


def test_combinations_beside_cases_are_both_checked_and_outlast_a_doubtful_case():
    mixed = ONE_STATION + "C3,U1,Combination,0,-500,0,0,70\n"
    assert checked(imported(SCHEDULE, mixed)) == AT_THE_FOOT | {(500, 70)}
    odd = replaced(mixed, "SDL", "Temp")
    assert checked(imported(SCHEDULE, odd)) == {(50, 2), (500, 70)}
    assert 'cell C3: is "Temp" factored' in notes(SCHEDULE, odd)


def test_cases_replace_earlier_loads_and_combinations_keep_earlier_cases():
    with_cases = imported(ONE_STATION, project=imported(SCHEDULE, FORCES))
    assert checked(with_cases) == AT_THE_FOOT
    assert checked(imported(FORCES, project=with_cases)) == AT_THE_FOOT | {(400, 30), (-25, -3.6)}
    assert "earlier load cases are kept: C3" in notes(FORCES, project=with_cases)
