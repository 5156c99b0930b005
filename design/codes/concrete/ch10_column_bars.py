"""10.6.1, 10.7.3 and 10.7.4: the amount, the number and the cranks of a column's main bars."""

LEAST_BAR_RATIO, MOST_BAR_RATIO = 1, 8  # 10.6.1.1, in per cent
BARS_IN_HOOP, BARS_IN_SPIRALS = 4, {"spiral": 6, "five-spiral": 8}  # 10.7.3.1
BAR_SPACING_IN_FIVE_SPIRALS = 350.0  # C10.7.3.1, in mm
CRANK_SLOPE = 6.0  # 10.7.4.1
DOWELLED_STEP = 75.0  # in mm: bars along a face that steps this far are not cranked; 13.7.1 of the code of 2011
