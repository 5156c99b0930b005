"""Against two exact solvers that share no code with ours. Skipped where they are not installed."""

import numpy as np
import pytest

from benchmarks import peers
from design.mechanics.bending import at_axial
from design.members.member import member_of
from tests.samples import column

STEELS = [{"shape": "RH500x200x10x16", "at": [30, -40]}, {"shape": "T500x200x10x16"}, {"shape": "BOX500x400x22"}, None]
STATES = [(90, 0.0), (270, 400.0), (30, 1000.0)]


def compare(section, solver):
    for degrees, P in STATES:
        ours = at_axial(member_of(section).whole(), np.radians([degrees]), np.array([P])).forces[0, 1:]
        assert np.abs(ours) == pytest.approx(solver.moments(np.radians(degrees), P), abs=1e-3 * np.hypot(*ours))


@pytest.mark.parametrize("steel", STEELS[1::2])
def test_concreteproperties(steel):
    pytest.importorskip("concreteproperties")
    compare(column(steel=steel), peers.ConcreteProperties(column(steel=steel)))


@pytest.mark.parametrize("steel", STEELS[::2])
def test_structuralcodes(steel):
    pytest.importorskip("structuralcodes")
    compare(column(steel=steel), peers.StructuralCodes(column(steel=steel), "marin"))
