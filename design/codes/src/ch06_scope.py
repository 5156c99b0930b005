"""6.3: the steel and the concrete that the code covers, in kgf/cm². 5.3 says the same of beams."""

LEAST_STEEL = 2  # 6.3(1): per cent of a column's gross area
HIGHEST_BEAM_FYS = 3520  # 5.3; a column's depends on the edition
HIGHEST_FC_ENCASING, HIGHEST_FC_FILLING = 420, 560  # stronger concrete must be proven by tests
