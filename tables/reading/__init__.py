"""From a grid of cells to a checked table: finding the header, matching columns, converting units."""
