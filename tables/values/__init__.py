"""Single values as people type them: numbers, dates, names and units."""
