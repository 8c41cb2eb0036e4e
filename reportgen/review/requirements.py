"""The equipment that the owner's requirements name."""

import re
from collections.abc import Iterator

from reportgen.estimate.model import Estimate
from reportgen.text.spelling import plain_words, without_accents
from reportgen.vessel.model.recognition import usual_item

# The id of the item, and the words for it. A whole group's formula may include it.
_EQUIPMENT = {
    "bow_thrusters": (
        r"(helices?|propulsor(es)?|empujador(es)?)( \w+)? (de (proa|maniobra)|"
        r"transversal(es)?|en tunel)|thrusters?",
        "",
    ),
    "ramps": (r"rampas?|puertas? de popa", "outfit"),
    "cranes": (r"gruas?", "outfit"),
    "hatch_covers": (r"tapas? de (las )?escotillas?", "outfit"),
    "towing": (r"(gancho|chigre|maquinilla|equipo)s? de remolque", "outfit"),
    "stabilizers": (r"(aletas )?estabilizador(es|as)?", "outfit"),
    "freezing_plant": (r"(planta|tunel(es)?|armarios?) (de congelacion|frigorifica)", ""),
    "cargo_pumps": (r"bombas? de (carga|descarga)", "outfit"),
    "fresh_water_generators": (r"potabilizadoras?|generador(es)? de agua dulce", "outfit"),
    "shaft_generator": (r"(generador|alternador)(es)? de (cola|eje)", "machinery"),
    "emergency_generator": (r"(grupo|generador) de emergencia", "machinery"),
    "boiler": (r"calderas?", "machinery"),
    "batteries": (r"baterias", ""),
}
_DENIED = re.compile(r"\b(sin|no|ni|ningun\w*|carece)\b")


def required_and_unweighed(estimate: Estimate) -> Iterator[tuple[str, str]]:
    """Each such item's id, and the words with which the requirements name it."""
    items = [each for top in estimate.vessel.items() for each in top.nested()]
    kinds = {usual_item(item) for item in items} | {item.kind for item in items}
    kinds |= {"machinery"} if "remaining_machinery" in kinds else set()
    groups = " | ".join(group.name for group in estimate.vessel.groups)
    weighed = (
        " | ".join([plain_words(groups), *(plain_words(f"{i.id} {i.name}") for i in items)])
        if estimate.vessel.requirements
        else ""
    )
    clauses = [
        clause
        for subject, prose in estimate.vessel.requirements
        for clause in re.split(
            r"[.;\n]",
            f"{subject}: {prose.text}" if not _DENIED.match(plain_words(prose.text)) else "",
        )
    ]
    for kind, (words, within) in _EQUIPMENT.items():
        if not clauses or kinds & {kind, within or kind}:
            continue
        pattern = re.compile(rf"\b({words})\b")
        if pattern.search(weighed) or (kind == "cranes" and "crane" in weighed):
            continue
        for clause in clauses:
            plain = without_accents(clause).lower()
            if (found := pattern.search(plain)) and not _DENIED.search(plain[: found.start()]):
                yield (
                    kind,
                    (clause if len(plain) == len(clause) else plain)[
                        found.start() : found.end()
                    ].lower(),
                )
                break
