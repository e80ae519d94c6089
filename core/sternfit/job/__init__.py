"""Jobs: their model, their evaluation, and their files."""
