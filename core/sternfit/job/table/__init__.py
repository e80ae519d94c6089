"""Tables of many parts, a row for each: CSV and its kin, and xlsx."""
