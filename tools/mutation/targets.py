"""What is mutated, and which tests count. Paths are from the repository's root."""

RULES = (
    "design/rules",
    "design/codes",
    "design/joints/concrete.py",
    "design/joints/development.py",
    "design/editions.py",
    "design/connections",
)

# Patterns of `file::function` or `file::CONSTANT`.
NOT_RULES = (
    # These only draw, plot or word what the rules decide.
    "design/connections/annotation.py::*",
    "design/connections/marks.py::*",
    "design/connections/profile.py::*",
    "design/connections/solids.py::*",
    "design/connections/plates.py::LEVELS",
    "design/connections/plates.py::HANDS",
    "design/connections/plates.py::flipped",
    "design/connections/plates.py::between",
    "design/connections/to_face.py::*",
    "design/connections/end.py::*.length",
    "design/connections/*::*.weld_strips",
    "design/connections/types/drilled.py::*.flange_holes",
    "design/connections/types/drilled.py::_gauges",
    "design/rules/joints/naming.py::*",
    "design/rules/strength/curves.py::*",
    # These search for the sizes that the user left out. The rules then check whatever they propose.
    "design/connections/sizing.py::*",
    "design/connections/types/*::*.candidates",
    "design/connections/types/*::*.steel",
    "design/connections/types/cover_plate.py::*._around",
    "design/connections/types/drilled.py::*._with_holes",
    "design/connections/types/drilled.py::_in_whole_pitches",
    "design/connections/types/drilled.py::SMALLEST_HOLE, LARGEST_HOLE",
    "design/connections/types/rib_plate.py::*._with_hinge",
    "design/connections/resolve.py::_bolts_stop_the_hoops",
    "design/connections/web.py::MOST_LINES, MOST_ROWS",
    "design/connections/web.py::_strength",
    "design/connections/web.py::carries",
    "design/connections/web.py::_layouts",
    "design/connections/web.py::bolted_plate",
    "design/connections/web.py::backing_tab",
)

# Tests that compare the program with its own recorded output are no evidence, and must stay out of this list.
TESTS = ("tests/design/rules", "tests/design/connections", "tests/validation")
NOT_TESTS = ("tests/design/connections/test_manual.py",)
