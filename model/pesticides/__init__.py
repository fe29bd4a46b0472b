"""The equations of pesticide wash-off from fields.

`wash_off` follows the applied mass through the runoff events; start there. `soil_wash` gives the share of it that
leaves with each event's eroded soil.
"""
