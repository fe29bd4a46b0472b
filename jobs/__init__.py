"""The jobs behind `api.py`: each reads and checks its inputs, calls the model, and returns tables.

Each folder is a subject. Start with `catchments`, the table that every job reads and adds to, and `loads`, the main
method. The other subjects may use those two, but not one another.

The modules beside the folders join several subjects:

- `nutrient_load` is the whole job from maps to loads, and `check_inputs` is its dry run.
- `report` gathers what the report shows, with `report_totals`, `report_maps` and `report_sheets`.
- `example` writes the example, with the names in `example_names` and a template for each of `input_tables`.
"""
