"""Sizing of rudder sleeves, thrust bearings and O-ring grooves."""
