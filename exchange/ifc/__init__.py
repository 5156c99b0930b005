"""Joints as IFC4 models, for the clash model of a contractor."""
