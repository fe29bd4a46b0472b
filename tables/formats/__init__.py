"""File formats: from a text file or a workbook to grids of cells, and back to a workbook."""
