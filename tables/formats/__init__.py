"""File formats: from a text file or a workbook to grids of raw cells, and from tables to an XLSX workbook.

Start with `read_grids` in `files`. It tells the format mainly by the content, and hands the work on:

    workbooks       XLSX and ODS through `xlsx` and `ods`, which share `zipped_xml`; XLS, DBF and GeoPackage through OGR
    text_encodings  the encoding of any other file, which is then read by one of the next two
    html_tables     a web page, which some agencies issue under the name of a workbook
    delimited_text  CSV and its relatives

`limits` bounds what a file may take of the memory. `workbook_writer` stands apart, and writes the report's workbook.
"""
