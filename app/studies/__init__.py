"""Comparing algorithms and inflow years in the window."""
