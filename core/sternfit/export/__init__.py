"""Results on their way out: PDF, DXF, JSON and spreadsheets."""
