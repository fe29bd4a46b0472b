"""From a table as someone typed it to checked arrays in our units.

A job declares the columns that it wants, and calls `reading.reader.read_table` with a file or a DataFrame. Start
reading there. The folders are listed from the bottom up, and each imports only those listed before it.

    schema/   Declares what is wanted. A `Column` has a name, other headers, a unit and a valid range.
    values/   Interprets text: a number, a date, a name or a unit, and the cells of one column.
    formats/  Opens a text file or a workbook as grids of raw cells. It also writes XLSX.
    reading/  Finds the declared columns in a grid, converts and checks them, and returns a `Table`.
    series/   Does the same for daily discharge and water samples, whose files often have no usable header.

Take a file `census.csv`, and a job that wants the columns `district` and `cattle`, the second in head:

    Livestock on 1 January
    District;Cattle, thousand head
    Kstovo;1,5
    Total;1,5

1. `formats/` guesses the encoding, and offers one grid for each possible separator. A workbook gives one per sheet.
2. `reading/` picks the grid and the row that name the most declared columns: the semicolons, and row 2. The row above
   is a title, and the row of totals is left out. That gives a `RawTable`. A DataFrame or a layer starts here.
3. `reading/` matches "Cattle, thousand head" to `cattle`, and asks `values/` for the factor to head, which is 1000.
4. `values/` parses the cells. "1,5" can only be one and a half, so the value is 1500, which is within the range.
5. `reading/` raises one `InputError` with every problem and its row. If there is none, it tells the user what was
   read as what, warns of anything doubtful, and returns the `Table`. `table["cattle"]` is then `array([1500.])`.

The aim is that text changes a number only where its meaning is certain, and that otherwise the user is warned or asked.
Where the cells do not show whether “1,234” has a decimal comma, the file's separator decides, except for counts.

Two modules stand above the folders, and read tables that several jobs share: `coefficients` for the model's
coefficients, and `legends` for the codes of land-cover maps.
"""
