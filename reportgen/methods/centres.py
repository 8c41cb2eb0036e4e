"""Centres of gravity."""

from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, WATSON, Check

_KG_FORM = "0.01 * D * (46.6 + 0.135 * (0.81 - Cb) * (L / D)^2)"
_KG_SLENDERNESS = "0.008 * D * (L / B - 6.5)"


def _xg(formula: str) -> Step:
    return Step("XG", formula, "abscisa del centro de gravedad", "m")


def _kg(formula: str) -> Step:
    return Step("KG", formula, "altura del centro de gravedad", "m")


HULL_KG = Method(
    id="hull_kg",
    title="Fórmula de formas y proporciones",
    summary="KG of the hull from its fullness and proportions",
    sources=(JUNCO,),
    check=Check.QUOTED,
    remarks="Spanish practice applies the L/B term at any length.",
    steps=(_kg(f"{_KG_FORM} + {_KG_SLENDERNESS}"),),
)

HULL_XG_BLOCK = Method(
    id="hull_xg_block",
    title="Posición estimada del centro de carena",
    summary="XG of the hull, taken at a centre of buoyancy estimated from Cb",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(_xg("L / 2 + 20 * (Cb - 0.625) / 100 * L"),),
)

AREA_CURVE = Method(
    id="area_curve",
    title="Curva de áreas",
    summary="XG of the hull as the centroid of its sectional-area curve up to the deck",
    sources=(WATSON,),
    check=Check.TEXT,
    remarks="Watson (p. 92) finds the hull's weight curve close to the sectional-area curve. Pairs "
    "of equal intervals are integrated by Simpson's rule, any other as a trapezium.",
    curve=("volume", "moment"),
    inputs=(
        Input("volume", "integral de la curva de áreas", "m³", symbol="V_ca"),
        Input("moment", "momento de la curva de áreas", "m⁴", symbol="M_ca"),
    ),
    steps=(_xg("moment / volume"),),
)

MACHINERY_KG = Method(
    id="machinery_kg",
    title="Altura de la maquinaria según calado y puntal",
    summary="KG of the machinery from draught and depth",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(_kg("0.17 * T + 0.36 * D"),),
)
