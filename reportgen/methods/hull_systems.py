"""What protects and serves the hull: paint, anodes, piping, wiring, fire fighting."""

from reportgen.methods.declaration import Bands, ByType, Input, Method, Step
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, Check

PAINT = Method(
    id="paint",
    title="Pintura",
    summary="Paint as a share of the structure's weight",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="The share falls from 0.008 in small ships to 0.006 in large ones. The default changes "
    "at 12 000 t; give k for a value in between.",
    inputs=(Input("steel", "peso de la estructura pintada", "t", "structure.weight", "P_est"),),
    steps=(
        Step(
            "k",
            "steel",
            "fracción de pintura",
            symbol="k_p",
            bands=Bands(((0, 0.008), (12_000, 0.006))),
        ),
        Step("W", "k * steel", "peso de la pintura", "t", "P_pint"),
    ),
)

DENNY_MUMFORD = Method(
    id="denny_mumford",
    title="Denny y Mumford",
    summary="Wetted surface of a monohull",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("S", "L * T * (1.7 + Cb * B / T)", "superficie mojada", "m²", "S_m"),),
)

CATHODIC_PROTECTION = Method(
    id="cathodic_protection",
    title="Protección catódica",
    summary="Sacrificial anodes",
    sources=(JUNCO,),
    check=Check.QUOTED,
    inputs=(
        Input(
            "S",
            "superficie mojada",
            "m²",
            ("wetted_surface", DENNY_MUMFORD),
            "S_m",
            usual=(20, 60_000),
        ),
        Input("a", "factor del material del ánodo (1 para el zinc)", default=1),
        Input("y", "duración de la protección", "años", default=2),
    ),
    steps=(Step("W", "0.0004 * S * a * y", "peso de los ánodos", "t", "P_cc"),),
)

HULL_PIPING_ROOT_LB = Method(
    id="hull_piping_root_lb",
    title="Tuberías del casco, con la manga bajo la raíz",
    summary="Hull piping and pumps, with B inside the root",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="Two forms circulate, a factor √B apart, and which is right is not settled. This is "
    "the lighter; the other is hull_piping_root_l.",
    steps=(Step("W", "0.0047 * L * sqrt(L * B)", "peso de tuberías y bombas", "t", "P_tub"),),
)

ELECTRICAL = Method(
    id="electrical",
    title="Instalación eléctrica",
    summary="Electrical plant from cable length and power",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="Cable lengths are known for tankers (also used for tugs) and ro-ro ships (also used "
    "for fast ferries); other types give lc. Below 60 m, lc counts in proportion to the length.",
    inputs=(
        Input(
            "lc",
            "longitud de cable",
            "km",
            ByType(
                dict.fromkeys(("tanker", "tug"), "1.82 + 0.268 * L + 0.000597 * L^2")
                | dict.fromkeys(("roro", "fast_ferry"), "9.82 + 0.26 * L + 0.000597 * L^2")
            ),
            "l_c",
        ),
    ),
    steps=(
        Step(
            "W",
            "min(L / 60, 1) * lc + power / 1000",
            "peso de la instalación eléctrica",
            "t",
            "P_el",
        ),
    ),
)

FIRE_FIGHTING = Method(
    id="fire_fighting",
    title="Extinción fija según el volumen protegido",
    summary="Fixed fire extinguishing from the volume that it protects",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("volume", "volumen protegido", "m³", symbol="V_prot", usual=(20, 200_000)),),
    steps=(Step("W", "0.0025 * volume + 1", "peso del equipo contraincendios", "t", "P_ci"),),
)
