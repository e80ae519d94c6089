"""Typed text to numbers and back; limits and fits."""
