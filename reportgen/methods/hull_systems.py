"""Declares the methods for the weight of paint, anodes, piping, wiring and fire fighting."""

from reportgen.methods import engine_room
from reportgen.methods.declaration import Bands, ByType, Input, Method, Step
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, Check

PAINT = Method(
    id="paint",
    spanish="pintura",
    title="Pintura",
    summary="Paint as a share of the structure's weight",
    summary_es="Pintura, como fracción del peso de la estructura",
    sources=(JUNCO,),
    check=Check.QUOTED,
    remarks="The share falls from 0.008 in small ships to 0.006 in large ones. The default changes "
    "at 12 000 t of steel, but some projects keep 0.008 for under 2000 t and go down from there; "
    "give k for that, or for a large aluminium hull.",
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
    spanish="denny_mumford",
    title="Denny y Mumford",
    summary="Wetted surface of a monohull",
    summary_es="Superficie mojada de un monocasco",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("S", "L * T * (1.7 + Cb * B / T)", "superficie mojada", "m²", "S_m"),),
)

CATHODIC_PROTECTION = Method(
    id="cathodic_protection",
    spanish="protección_catódica",
    title="Protección catódica",
    summary="Sacrificial anodes",
    summary_es="Ánodos de sacrificio",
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
    spanish="tuberías_del_casco_raíz_lb",
    rival="hull_piping_root_l",
    title="Tuberías del casco, con la manga bajo la raíz",
    summary="Hull piping and pumps, with B inside the root",
    summary_es="Tuberías y bombas del casco, con B dentro de la raíz",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="Two forms circulate, a factor √B apart, and which is right is not settled. This is "
    "the lighter; the other is hull_piping_root_l.",
    steps=(Step("W", "0.0047 * L * sqrt(L * B)", "peso de tuberías y bombas", "t", "P_tub"),),
)

HULL_PIPING_ROOT_L = Method(
    id="hull_piping_root_l",
    spanish="tuberías_del_casco_raíz_l",
    rival="hull_piping_root_lb",
    title="Tuberías del casco, con la manga fuera de la raíz",
    summary="Hull piping and pumps, with B outside the root",
    summary_es="Tuberías y bombas del casco, con B fuera de la raíz",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="The heavier of the two forms; see hull_piping_root_lb. A regression for container "
    "ships leans towards this one, without proving it.",
    steps=(Step("W", "0.0047 * L * sqrt(L) * B", "peso de tuberías y bombas", "t", "P_tub"),),
)

CABLE_LENGTH_TANKER = Method(
    id="cable_length_tanker",
    spanish="cable_de_petrolero",
    title="Longitud de cable en petroleros",
    summary="Length of electric cable in a tanker; also used for tugs",
    summary_es="Longitud de cable eléctrico de un petrolero; se usa también en remolcadores",
    sources=(JUNCO,),
    check=Check.QUOTED,
    steps=(Step("lc", "1.82 + 0.268 * L + 0.000597 * L^2", "longitud de cable", "km", "l_c"),),
)

CABLE_LENGTH_RORO = Method(
    id="cable_length_roro",
    spanish="cable_de_roro",
    title="Longitud de cable en buques ro-ro",
    summary="Length of electric cable in a ro-ro ship; also used for fast ferries",
    summary_es="Longitud de cable eléctrico de un ro-ro; se usa también en ferris rápidos",
    sources=(JUNCO,),
    check=Check.QUOTED,
    remarks="Other versions have 0.268 for 0.26.",
    steps=(Step("lc", "9.82 + 0.26 * L + 0.000597 * L^2", "longitud de cable", "km", "l_c"),),
)

ELECTRICAL = Method(
    id="electrical",
    spanish="instalación_eléctrica",
    title="Instalación eléctrica",
    summary="Electrical plant from cable length and power",
    summary_es="Instalación eléctrica, a partir de la longitud de cable y la potencia",
    sources=(JUNCO,),
    check=Check.QUOTED,
    weighs="electrical",
    remarks="Other types give lc. Below 60 m, lc counts in proportion to the length; √(L/60) is "
    "also printed, but worked figures follow L/60.",
    inputs=(
        Input(
            "lc",
            "longitud de cable",
            "km",
            ByType(
                dict.fromkeys(("tanker", "tug"), CABLE_LENGTH_TANKER)
                | dict.fromkeys(("roro", "ropax", "fast_ferry"), CABLE_LENGTH_RORO)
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
    spanish="contraincendios",
    title="Extinción fija según el volumen protegido",
    summary="Fixed fire extinguishing from the volume that it protects",
    summary_es="Extinción fija de incendios, a partir del volumen que protege",
    sources=(JUNCO,),
    check=Check.QUOTED,
    inputs=(
        Input(
            "volume",
            "volumen protegido",
            "m³",
            engine_room.ENGINE_ROOM_VOLUME,
            "V_prot",
            usual=(20, 200_000),
        ),
    ),
    steps=(Step("W", "0.0025 * volume + 1", "peso del equipo contraincendios", "t", "P_ci"),),
)

DECK_FOAM = Method(
    id="deck_foam",
    spanish="espuma_en_cubierta",
    title="Espuma en cubierta",
    summary="A tanker's deck foam system",
    summary_es="Sistema de espuma en cubierta de un petrolero",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("W", "(4 * L * B + 1400) / 1000", "peso del sistema de espuma", "t", "P_esp"),),
)

CARGO_PUMPS = Method(
    id="cargo_pumps",
    spanish="bombas_de_carga",
    title="Bombas de carga",
    summary="A tanker's cargo pumps, from its required deadweight",
    summary_es="Bombas de carga de un petrolero, a partir de su peso muerto exigido",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("W", "0.7 * sqrt(deadweight)", "peso de las bombas de carga", "t", "P_bc"),),
)
