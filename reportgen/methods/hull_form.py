"""Declares the formulas that estimate a hull's hydrostatics from its dimensions.

They were read in public programs, whose attributions disagree, and not checked in any book: KB is
Morrish's, and the waterplane's inertia McCloghrie's. `docs/afloat.md` gives their errors.
"""

from reportgen.methods.declaration import Step

LEAST_BLOCK = 0.35  # A lower Cb is over a multihull's whole breadth, or down to a yacht's keel.
WATERPLANE = "Cb / (0.471 + 0.551 * Cb)"

# At another displacement, `weight`, the ratio Cb/Cw is taken to stay the same.
_DRAUGHT = (
    Step("draught", "T * (weight / displacement)^(Cb / Cw)", "calado medio estimado", "m", "T_e"),
    Step(
        "waterplane",
        "Cw * weight * T / (displacement * draught)",
        "coeficiente de la flotación a ese calado",
        "",
        "C_fe",
    ),
    Step(
        "KB",
        "draught * (5 / 6 - Cb / (3 * Cw))",
        "altura estimada del centro de carena",
        "m",
        "KB_e",
    ),
)
_LENGTHWISE = "(0.35 * waterplane^2 - 0.405 * waterplane + 0.146)"
_ONE_HULL = "1.04 * waterplane^2 * Lpp * B^3 * density / (12 * weight)"
# Each hull's own inertia, and that of its area about the ship's centreline.
_TWO_HULLS = (
    "2 * waterplane * Lpp * hull_breadth * density / weight * "
    "(1.04 * waterplane * hull_breadth^2 / 12 + (B - hull_breadth)^2 / 4)"
)


def hydrostatic_steps(catamaran: bool) -> tuple[Step, ...]:
    """Return the steps that give draught, KM and MCT from the particulars, `Cw` and `weight`."""
    radius, breadth = (_TWO_HULLS, "2 * hull_breadth") if catamaran else (_ONE_HULL, "B")
    return (
        *_DRAUGHT,
        Step("BM", radius, "radio metacéntrico estimado", "m", "BM_e"),
        Step("KM", "KB + BM", "altura estimada del metacentro", "m", "KM_e"),
        Step(
            "MCT",
            f"{_LENGTHWISE} * density * {breadth} * Lpp^2 / 100",
            "momento estimado para cambiar el asiento un centímetro",
            "t·m/cm",
            "MTC_e",
        ),
    )
