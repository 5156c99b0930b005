"""What makes a joint buildable: the code's limits on holes, hooks and hoops, and the construction specification's.

Lengths are in mm.
"""

from design.formula import Term, Value, greatest, named

WELD_GAP, SCALLOP_GAP = 15.0, 25.0  # from a hole's edge to a weld, and to an access hole; 4.2.3(5)
FLANGE_HOLE_FACTOR = 1.1  # times νY, where a flange is holed; 4.2.3(3)
TAIL = 12  # db; 8.7.2(5)
FIRST_STIRRUP = 50.0  # from the joint's face; 9.5.3(3)
SEISMIC_HOOP_SPACING = 150.0  # in a seismic joint; 9.6.3, and 18.5.3.2 of the concrete code of 2023
CRANK_SUPPORT = 150.0  # from a bend to the hoops that hold it; construction C4.2
WELDING_ROOM = 100.0  # between a diaphragm and the backing bar of the next; construction C5.1.1


def confined_length(width: Value, depth: Value, clear_height: Value) -> Term:
    """9.6.3(3)."""
    return greatest(width, depth, clear_height / 6, 450.0)


def crank_force(thrust: Value) -> Term:
    """Construction C4.2: what the hoops at a bend must resist."""
    return named("H", 1.5 * thrust, "tf")


def weld_free_length(h: Value) -> Value:
    """Construction 5.1 and 6.5: the hinge zone, from the column's concrete face."""
    return 1.5 * h
