"""Declares the methods for the equipment number and the weight of anchors and chain."""

import re

from reportgen.messages import say
from reportgen.methods.declaration import Bands, Input, Method, Step
from reportgen.methods.sources import IACS, Check

# IACS UR A1, table 1: lowest EN of the band, kg per anchor, m of chain, mm of its diameter.
_TABLE = """
  205    660  302.5   22   |    1390   4320    550   58   |    4600  14100    715  105
  240    780    330   24   |    1480   4590    550   60   |    4800  14700  742.5  107
  280    900  357.5   26   |    1570   4890    550   62   |    5000  15400  742.5  111
  320   1020  357.5   28   |    1670   5250  577.5   64   |    5200  16100  742.5  111
  360   1140    385   30   |    1790   5610  577.5   66   |    5500  16900  742.5  114
  400   1290    385   32   |    1930   6000  577.5   68   |    5800  17800  742.5  117
  450   1440  412.5   34   |    2080   6450    605   70   |    6100  18800  742.5  120
  500   1590  412.5   34   |    2230   6900    605   73   |    6500  20000    770  124
  550   1740    440   36   |    2380   7350    605   76   |    6900  21500    770  127
  600   1920    440   38   |    2530   7800  632.5   78   |    7400  23000    770  132
  660   2100    440   40   |    2700   8300  632.5   81   |    7900  24500    770  137
  720   2280  467.5   42   |    2870   8700  632.5   84   |    8400  26000    770  142
  780   2460  467.5   44   |    3040   9300    660   84   |    8900  27500    770  147
  840   2640  467.5   46   |    3210   9900    660   87   |    9400  29000    770  152
  910   2850    495   48   |    3400  10500    660   90   |   10000  31000    770  137
  980   3060    495   50   |    3600  11100  687.5   92   |   10700  33000    770  142
 1060   3300    495   50   |    3800  11700  687.5   95   |   11500  35500    770  147
 1140   3540  522.5   52   |    4000  12300  687.5   97   |   12400  38500    770  152
 1220   3780  522.5   54   |    4200  12900    715  100   |   13400  42000    770  157
 1300   4050  522.5   56   |    4400  13500    715  102   |   14600  46000    770  162
"""
# IACS Recommendation 10, table 1, in the same columns.
_SMALL = """
   50    180    220 12.5   |     110    360  247.5 17.5   |     175    570  302.5 20.5
   70    240    220   14   |     130    420    275 17.5
   90    300  247.5   16   |     150    480    275   19
"""
_ROWS = sorted(
    tuple(map(float, row.split())) for row in re.split(r"[|\n]+", (_SMALL + _TABLE).strip())
)


def _column(index: int, per_unit: int = 1) -> Bands:
    rows = tuple((row[0], row[index] / per_unit) for row in _ROWS)
    return Bands(rows, upper=16_000, up_to=True, entered=say.calculation.equipment_number())


EQUIPMENT_NUMBER = Method(
    id="equipment_number",
    repeats={"h": "height"},
    spanish="numeral_de_equipo",
    title="Numeral de equipo",
    summary="The equipment number, which sizes anchors, chain and mooring lines",
    summary_es="Numeral de equipo, que dimensiona anclas, cadena y amarras",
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

ANCHORS_AND_CHAIN = Method(
    id="anchors_and_chain",
    spanish="anclas_y_cadenas",
    title="Anclas y cadenas según la IACS",
    summary="Stockless anchors and stud-link chain from the IACS table",
    summary_es="Anclas sin cepo y cadena con contrete, según la tabla de la IACS",
    sources=(IACS,),
    check=Check.SECONDARY,
    remarks="The table runs from EN 50 to 16 000, with grade 2 chain (grade 3 above EN 10 000). "
    "Up to EN 205 it is that of IACS Recommendation 10. A band includes its upper limit and not "
    "its lower. Windlasses and mooring lines are not in it.",
    inputs=(
        Input("EN", "numeral de equipo", "", EQUIPMENT_NUMBER, "NE", usual=(30, 30_000)),
        Input("anchors", "número de anclas", default=2, symbol="n_a", spanish="anclas"),
    ),
    steps=(
        Step(
            "anchor", "EN", "peso de un ancla", "t", "p_a", bands=_column(1, 1000), spanish="ancla"
        ),
        Step(
            "chain",
            "EN",
            "longitud total de cadena",
            "m",
            "l_cad",
            bands=_column(2),
            spanish="cadena",
        ),
        Step("diameter", "EN", "diámetro de la cadena", "mm", "d_cad", bands=_column(3)),
        Step("per_metre", "0.0219 * diameter^2", "peso de la cadena por metro", "kg/m", "w_cad"),
        Step("W", "anchors * anchor + chain * per_metre / 1000", "peso del fondeo", "t", "P_fond"),
    ),
)
