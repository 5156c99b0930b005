"""8.6 of the draft: a steel beam through an RC column. In kgf and cm; b and h are the column's, d the beam's."""

from design.formula import Term, Value, greatest, least, named, sqrt

αc = {"interior": 1.0, "exterior": 0.6}
αsp = {"interior": 0.9, "exterior": 0.8}
LEAST_HOOPS, HOOP_ZONE = 3, 0.4  # sets above and below the beam, and the share of dj within which they lie
PLATE_SLENDERNESS = 22  # bf/tp; C8.6-13


def φVn(Fy: Value, tw: Value, h: Value, fc: Value, Aj: Value) -> Term:
    """8.6-1 to 8.6-3."""
    Vns = named("Vns", 0.6 * Fy * tw * h, "kgf")
    Vnrc = named("Vnrc", 3.2 * 0.75 * sqrt(fc) * Aj, "kgf")
    return named("φVn", 0.9 * Vns + 0.75 * Vnrc, "kgf")


# Bearing: C8.6-2 to C8.6-10.


def Vspn(αsp: Value, Fy: Value, tw: Value, h: Value) -> Term:
    """The steel web."""
    return named("Vspn", 0.6 * αsp * Fy * tw * h, "kgf")


def Vicn(αc: Value, fc: Value, bf: Value, h: Value, dj: Value) -> Term:
    """The strut between the flanges."""
    return named("Vicn", least(5.3 * αc * sqrt(fc) * bf * h, 0.5 * fc * bf * dj), "kgf")


def Von(αc: Value, fc: Value, b: Value, bf: Value, h: Value, tension: float) -> Term:
    """The concrete beside the flanges, which a column in enough tension loses."""
    if tension >= 0.1 * float(b) * float(h) * float(fc):
        return named("Von", 0.0, "kgf")
    bo = named("bo", greatest(least(7 * h / 15 - bf, b - bf), 0), "cm")
    return named("Von", 3.9 * αc * sqrt(fc) * bo * h, "kgf")


def Mvb(fc: Value, bf: Value, β1: Value, h: Value) -> Term:
    """The moment that bearing on the flanges can resist."""
    Ccn = named("Ccn", 2.0 * fc * bf * β1 * h / 2, "kgf")
    return named("Mvb", Ccn * h * (1 - β1 / 2), "kgf·cm")


def φVn_bearing(Vspn: Value, Vicn: Value, Von: Value, Mvb: Value, Vb: Value, h: Value, dj: Value) -> Term:
    """The inner panel, no stronger than its bearing, and the outer one."""
    φVin = named("φVin", least(0.9 * Vspn + 0.75 * Vicn, greatest(0.65 * (Mvb - Vb * h) / dj, 0)), "kgf")
    return named("φVn", φVin + 0.75 * Von, "kgf")


# Details: C8.6-11 to C8.6-13.


def tf_min(bf: Value, tw: Value, d: Value, h: Value) -> Term:
    """Of the beam's flanges."""
    return named("tf,min", 0.3 * sqrt(bf * tw * d / h), "cm")


def tp_min(Vicn: Value, bf: Value, d: Value, tf: Value, Fy: Value, Fu: Value) -> Term:
    """Of the face bearing plates."""
    shear, bending = sqrt(3.0) * Vicn / (2 * bf * Fu), 0.2 * sqrt(Vicn * bf / (Fy * (d - 2 * tf)))
    return named("tp,min", greatest(shear, bending, bf / PLATE_SLENDERNESS), "cm")


def At_min(Von: Value, Fyh: Value) -> Term:
    """Of the hoops above and below the beam."""
    return named("At,min", Von / Fyh, "cm²")


def least_hoop_number(longer_side: float) -> int:
    """The bar number of those hoops."""
    if longer_side < 50:
        return 3
    return 4 if longer_side <= 75 else 5
