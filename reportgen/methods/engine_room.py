"""Declares the methods for the engine room's volume and the weight of its fittings."""

from reportgen.methods.declaration import Input, Method, Step, Validity
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, Check

ENGINE_ROOM_LENGTH = Input("lm", "eslora de la cámara de máquinas", "m", symbol="l_m")
_ABOVE_1000_CV = (Validity("power", low=736),)

ENGINE_ROOM_VOLUME = Method(
    id="engine_room_volume",
    spanish="volumen_de_la_cámara",
    title="Volumen de la cámara de máquinas",
    summary="Volume of the engine room, from its length",
    summary_es="Volumen de la cámara de máquinas, a partir de su eslora",
    sources=(JUNCO,),
    check=Check.QUOTED,
    inputs=(ENGINE_ROOM_LENGTH,),
    steps=(Step("volume", "0.5 * lm * B * D", "volumen de la cámara de máquinas", "m³", "V_cm"),),
)

FLOOR_PLATES = Method(
    id="floor_plates",
    spanish="tecles",
    title="Tecles",
    summary="Floor plates and gratings",
    summary_es="Tecles y rejillas",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    weighs="floor_plates",
    inputs=(ENGINE_ROOM_LENGTH,),
    steps=(Step("W", "0.047 * lm * B * 0.6", "peso de los tecles", "t", "P_tec"),),
)

LOOSE_TANKS = Method(
    id="loose_tanks",
    spanish="tanques_no_estructurales",
    title="Tanques no estructurales",
    summary="Tanks that are not part of the structure",
    summary_es="Tanques que no forman parte de la estructura",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("W", "1.2 + 0.0009 * power", "peso de los tanques", "t", "P_tq"),),
    validity=_ABOVE_1000_CV,
)

ENGINE_ROOM_PIPING = Method(
    id="engine_room_piping",
    spanish="tuberías_de_la_cámara",
    title="Tuberías según la potencia",
    summary="Piping and pumps of the engine room",
    summary_es="Tuberías y bombas de la cámara de máquinas",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="It overshoots where the power is very high for the ship, as in a tug.",
    steps=(Step("W", "0.0098 * power", "peso de tuberías y bombas", "t", "P_tcm"),),
    validity=_ABOVE_1000_CV,
)

ENGINE_ROOM_FIRE = Method(
    id="engine_room_fire",
    spanish="contraincendios_de_la_cámara",
    title="Contraincendios de cámara de máquinas",
    summary="Fire fighting in the engine room",
    summary_es="Contraincendios de la cámara de máquinas",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="Some projects take the engine room's length instead: give it as Lpp.",
    steps=(
        Step("W", "0.125 * (0.0046 * power + 0.0088 * L * B)", "peso del equipo", "t", "P_cicm"),
    ),
)
