"""Chapter 19: the least f'c, in kgf/cm²."""

LEAST_FC, LEAST_SEISMIC_FC = 210, 280  # table 19.2.1.1
LEAST_SEAWATER_FC = 350  # table 19.3.2.1, class C2
