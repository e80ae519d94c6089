"""Plots and drawings as data, and the one renderer of each."""
