"""The equipment number."""

from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.sources import IACS, Check

EQUIPMENT_NUMBER = Method(
    id="equipment_number",
    title="Numeral de equipo",
    summary="The equipment number, which sizes anchors, chain and mooring lines",
    sources=(IACS,),
    check=Check.SECONDARY,
    remarks="Read in class rules that transcribe UR A1. The funnel's front area, which the current "
    "revision is recalled to add, is left out.",
    inputs=(
        Input(
            "h",
            "altura desde la flotación hasta la caseta más alta",
            "m",
            "D - T + erection_height",
            "h_e",
        ),
        Input(
            "A",
            "área lateral sobre la flotación",
            "m²",
            "L * (D - T) + erection_side",
            "A_lat",
            usual=(15, 30_000),
        ),
    ),
    steps=(Step("EN", "displacement^(2/3) + 2 * B * h + A / 10", "numeral de equipo", "", "NE"),),
)
