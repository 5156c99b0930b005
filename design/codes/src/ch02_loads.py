"""2.5: the combinations of loads. The concrete code's 5.3.1 has the same."""

LATERAL = ("E", "W")


def live_factor(is_light: bool) -> float:
    """On L where it accompanies another transient load."""
    return 0.5 if is_light else 1.0


def combinations(kL: float, kV: float = 0.0) -> list[tuple[str, dict[str, float]]]:
    """The load that leads each, and its factors. `kL` is the live factor, and `kV` the vertical earthquake's."""
    return [
        ("D", {"D": 1.4}),
        ("L", {"D": 1.2, "L": 1.6, "Lr": 0.5}),
        ("Lr", {"D": 1.2, "Lr": 1.6, "L": kL}),
        ("E", {"D": 1.2 + kV, "L": kL, "E": 1.0}),
        ("E", {"D": 0.9 - kV, "E": 1.0}),
        ("W", {"D": 1.2, "L": kL, "Lr": 0.5, "W": 1.6}),
        ("W", {"D": 0.9, "W": 1.6}),
        ("Lr", {"D": 1.2, "Lr": 1.6, "W": 0.8}),
    ]
