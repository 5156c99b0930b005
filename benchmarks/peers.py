"""A rectangular section rebuilt in two other solvers, from its outlines alone. They work in N and mm."""

from functools import cache
from typing import Any

import numpy as np
import shapely

from design.editions import ES_BAR, ES_STEEL
from design.model.section import Section
from design.shapes.section import section_geometry
from design.units import convert


def _mpa(stress: float) -> float:
    return convert(stress, "kgf/cm²", "MPa")


def _block_share(fc: float) -> float:
    return float(np.interp(fc, [280, 560], [0.85, 0.65]))


def _sizes(Mx: float, My: float) -> tuple[float, float]:
    return abs(convert(Mx, "N·mm", "tf·m")), abs(convert(My, "N·mm", "tf·m"))


class ConcreteProperties:
    def __init__(self, section: Section) -> None:
        from concreteproperties import stress_strain_profile as profiles
        from concreteproperties.concrete_section import ConcreteSection
        from concreteproperties.material import Concrete, Steel, SteelBar
        from concreteproperties.pre import add_bar
        from sectionproperties.pre.geometry import CompoundGeometry, Geometry

        def metal(kind: Any, fy: float, modulus: float) -> Any:
            return kind("steel", 7.85e-6, profiles.SteelElasticPlastic(_mpa(fy), _mpa(modulus), 10.0), "grey")

        geometry, fc = section_geometry(section), section.concrete_strength
        block = profiles.RectangularStressBlock(_mpa(fc), 0.85, _block_share(fc), 0.003)
        concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(25_000), "grey", block, 3.0)
        parts = [Geometry(part, concrete) for part in shapely.get_parts(geometry.concrete_region)]
        if geometry.steel and section.steel:
            parts.append(Geometry(geometry.steel.polygon, metal(Steel, section.steel.Fy, ES_STEEL)))
        whole = CompoundGeometry(parts)
        for bar in geometry.bars:
            whole = add_bar(whole, bar.size.area, metal(SteelBar, bar.fy, ES_BAR), bar.x, bar.y)
        self.solver = ConcreteSection(whole, moment_centroid=(0.0, 0.0))

    def moments(self, angle: float, P: float) -> tuple[float, float]:
        """|Mx| and |My| in tf·m; `angle` points to the compressed side."""
        found = self.solver.ultimate_bending_capacity(angle - np.pi / 2, convert(P, "tf", "N"))
        return _sizes(found.m_x, found.m_y)


class StructuralCodes:
    """`integrator` is "marin", which is exact, or "fiber"."""

    def __init__(self, section: Section, integrator: str) -> None:
        from structuralcodes.geometry import CompoundGeometry, PointGeometry, SurfaceGeometry
        from structuralcodes.materials.basic import GenericMaterial
        from structuralcodes.materials.constitutive_laws import ElasticPlastic, UserDefined
        from structuralcodes.sections import BeamSection

        @cache  # it is quicker with bars that share a material
        def metal(fy: float, modulus: float) -> Any:
            return GenericMaterial(7850, ElasticPlastic(_mpa(modulus), _mpa(fy), eps_su=0.2))

        geometry, fc = section_geometry(section), section.concrete_strength
        edge, stress = -0.003 * (1 - _block_share(fc)), -0.85 * _mpa(fc)
        law = UserDefined([-0.003, edge - 1e-8, edge + 1e-8, 0, 1], [stress, stress, 0, 0, 0], eps_u=(-0.003, 1))
        # Its bars are points, so their room is cut out of the concrete here.
        holes = [shapely.Point(bar.at).buffer(np.sqrt(bar.size.area / 2), quad_segs=1) for bar in geometry.bars]
        net = geometry.concrete_region.difference(shapely.union_all(holes))
        parts = [SurfaceGeometry(part, GenericMaterial(2400, law), concrete=True) for part in shapely.get_parts(net)]
        if geometry.steel and section.steel:
            parts.append(SurfaceGeometry(geometry.steel.polygon, metal(section.steel.Fy, ES_STEEL)))
        parts += [
            PointGeometry(bar.at, np.sqrt(4 * bar.size.area / np.pi), metal(bar.fy, ES_BAR)) for bar in geometry.bars
        ]
        self.solver = BeamSection(CompoundGeometry(parts), integrator=integrator).section_calculator

    def moments(self, angle: float, P: float) -> tuple[float, float]:
        found = self.solver.calculate_bending_strength(angle - np.pi / 2, -convert(P, "tf", "N"))
        return _sizes(found.m_y, found.m_z)

    def curve(self, points: int) -> object:
        return self.solver.calculate_nm_interaction_domain(num=points)

    def ring(self, points: int, P: float) -> object:
        return self.solver.calculate_mm_interaction_domain(-convert(P, "tf", "N"), points)
