"""The template workbook's sheets, in the user's language. As it stands it imports into a small project."""

from resources.i18n import N_, tr

Rows = list[list[str | float | None]]
Sheet = tuple[str, list[str], Rows]

_GUIDE = (
    N_("Replace the sample rows. Columns may be in any order; delete those, and the sheets, that you do not need."),
    N_("Write another unit in a heading's brackets to use it: cm, m, MPa, kN."),
    N_("Bars: 12-D25, 12-#8 or 4-D32+8-D25. For a beam that is the total; 3-D25/2-D25 is top and bottom."),
    N_("Hoops: D13@100, or D13@100/150 for the ends and the middle. A round column's size is D900."),
    N_("Write - for no steel (plain RC), or for no size (bare steel, or a filled tube if f'c is given)."),
    N_("Forces are as ETABS gives them: compression is negative, and M3 bends about the strong axis."),
    N_("Give factored combinations, or unfactored cases named Dead, Live, EX, EY, WX and WY."),
    N_("Leave a joint's axial load empty to take it from its column's forces."),
    N_("Importing again changes only what the sheets state. Bars that you have moved stay where they are."),
)
_MEMBER_HEADINGS = (
    N_("Mark"), N_("Kind"), N_("Storey"), N_("Size (mm)"), N_("Steel shape"), N_("Grade"), "f'c (kgf/cm²)",
    N_("Main bars"), N_("Hoops (mm)"), N_("Cover (mm)"), N_("Length (mm)"),
)  # fmt: skip
_JOINT_HEADINGS = (
    N_("Joint mark"), N_("Storey"), N_("Column"), N_("Column above"), N_("Storey height (mm)"), N_("Axial load (tf)"),
    N_("East beam"), N_("North beam"), N_("West beam"), N_("South beam"), N_("Clear span (mm)"),
    N_("East offset (mm)"), N_("Connection type"),
)  # fmt: skip


def template_sheets() -> list[Sheet]:
    column, beam = tr("Column"), tr("Beam")
    members: Rows = [
        ["C1", column, "2F", "800x800", "2H500x200x10x16", "SN490B", 280, "12-D25", "D13@100", 40, 2800],
        ["G1", beam, "2F", "500x800", "BH500x200x10x16", "SN490B", 280, "4-D25", "D13@150", 40, 7000],
        ["G2", beam, "2F", "500x900", "BH500x200x10x16", "SN490B", 280, "4-D25", "D13@150", 40, 7000],
    ]
    joints: Rows = [["J1", "2F", "C1", "C1", 3600, 400, "G1", "G2", "G1", "G2", 7300, 0, "plain"]]
    forces: Rows = [
        [None, None, None, None, "m", "tonf", "tonf", "tonf", "tonf-m", "tonf-m", "tonf-m"],
        ["2F", "C1", None, "U1", 0, -400, 12, 8, 0, 15, 30],
        ["2F", "C1", None, "U1", 2.8, -395, 12, 8, 0, -8, -12],
        ["2F", None, "G1", "U1", 0.4, 0, -18, 0, 0, 0, -35],
        ["2F", None, "G2", "U1", 0.4, 0, -20, 0, 0, 0, -40],
    ]
    force_headings = ["Story", "Column", "Beam", "Output Case", "Station", "P", "V2", "V3", "T", "M2", "M3"]
    return [
        (tr("Member schedule"), list(map(tr, _MEMBER_HEADINGS)), members),
        (tr("Joint list"), list(map(tr, _JOINT_HEADINGS)), joints),
        (tr("Force table"), force_headings, forces),
        (tr("How to fill it in"), [tr("How to fill it in")], [[tr(line)] for line in _GUIDE]),
    ]
