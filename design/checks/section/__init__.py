"""The detailing rules of a section: cover, clearances, clashes, bars, hoops and limits."""
