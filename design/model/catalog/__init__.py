"""Bars, steel grades and steel shapes, by the names written on drawings."""
