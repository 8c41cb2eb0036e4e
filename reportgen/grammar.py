"""The Spanish article of a name, so that a sentence can take it as any other noun."""

import re

from reportgen.spelling import plain_words

# In the singular and without accents. A noun that is not here is never guessed at.
_MASCULINE = frozenset(
    [
        "accionamiento",
        "aceite",
        "acero",
        "agente",
        "aire",
        "aislamiento",
        "alojamiento",
        "alternador",
        "aluminio",
        "alumbrado",
        "amarre",
        "anodo",
        "aparejo",
        "armamento",
        "ascensor",
        "aseo",
        "automovil",
        "barandillado",
        "barco",
        "bote",
        "bulbo",
        "buque",
        "cable",
        "cableado",
        "cabrestante",
        "camarote",
        "camion",
        "cargamento",
        "cartonaje",
        "casco",
        "castillo",
        "cebo",
        "chigre",
        "chorro",
        "codaste",
        "combustible",
        "comedor",
        "compresor",
        "conducto",
        "conjunto",
        "consumo",
        "contenedor",
        "convertidor",
        "crudo",
        "cuadro",
        "deposito",
        "diesel",
        "dispersante",
        "doble",
        "eje",
        "efecto",
        "elemento",
        "embalaje",
        "equipaje",
        "equipamiento",
        "equipo",
        "escape",
        "espumogeno",
        "estabilizador",
        "fango",
        "fondeo",
        "fondo",
        "forro",
        "fuel",
        "fueloleo",
        "gancho",
        "gas",
        "gasoil",
        "gasoleo",
        "generador",
        "gobierno",
        "grupo",
        "guardacalor",
        "helicoptero",
        "helipuerto",
        "hielo",
        "incinerador",
        "lastre",
        "lodo",
        "lubricante",
        "mamparo",
        "margen",
        "mastil",
        "material",
        "medio",
        "mobiliario",
        "molinete",
        "motor",
        "nivel",
        "palo",
        "panol",
        "parque",
        "pasaje",
        "pasajero",
        "pasillo",
        "pertrecho",
        "pescado",
        "pescante",
        "peso",
        "pique",
        "polin",
        "portico",
        "portillo",
        "propulsor",
        "puente",
        "recubrimiento",
        "reductor",
        "refuerzo",
        "remolque",
        "residuo",
        "respeto",
        "resto",
        "revestimiento",
        "robot",
        "rodillo",
        "salon",
        "salvamento",
        "separador",
        "servicio",
        "servomotor",
        "sistema",
        "tanque",
        "tecle",
        "timon",
        "transformador",
        "trincaje",
        "tripulante",
        "tubo",
        "tunel",
        "vehiculo",
        "ventilador",
        "vivere",
    ]
)
_FEMININE = frozenset(
    [
        "acomodacion",
        "aleta",
        "amurada",
        "antena",
        "balsa",
        "barandilla",
        "bateria",
        "bodega",
        "bomba",
        "cadena",
        "caldera",
        "camara",
        "captura",
        "carga",
        "caseta",
        "chimenea",
        "climatizacion",
        "cocina",
        "cubierta",
        "defensa",
        "depuradora",
        "dotacion",
        "electricidad",
        "electronica",
        "embarcacion",
        "escala",
        "escalera",
        "escotilla",
        "estacha",
        "estructura",
        "gambuza",
        "grua",
        "habilitacion",
        "helice",
        "instalacion",
        "lancha",
        "linea",
        "maquina",
        "maquinaria",
        "maquinilla",
        "mercancia",
        "moto",
        "pasarela",
        "persona",
        "pesca",
        "pintura",
        "piscina",
        "plancha",
        "planchada",
        "planta",
        "plataforma",
        "potabilizadora",
        "propulsion",
        "proteccion",
        "provision",
        "puerta",
        "quilla",
        "rampa",
        "red",
        "reductora",
        "refrigeracion",
        "sal",
        "soldadura",
        "superestructura",
        "tapa",
        "tobera",
        "tripulacion",
        "tuberia",
        "turbina",
        "ventana",
        "ventilacion",
    ]
)
_STRESSED_A = frozenset({"agua", "ancla", "area", "arte", "ala"})  # el agua, las aguas
_OWN_ARTICLE = re.compile(r"(?i)(el|la|los|las) ")
_PREPOSITION = re.compile(
    r"(?i)(en|a|al|sobre|bajo|junto|entre|por|tras|dentro|cerca|encima|debajo|delante|detrás|hacia"
    r"|desde|de|del|ante|contra|alrededor|fuera|justo)\b"
)


def _article(noun: str) -> str:
    singular = plain_words(noun)
    if singular in _MASCULINE | _STRESSED_A:
        return "el"
    if singular in _FEMININE:
        return "la"
    for stem in (singular.removesuffix("s"), singular.removesuffix("es")):
        if stem in _MASCULINE:
            return "los"
        if stem in _FEMININE | _STRESSED_A:
            return "las"
    return ""


def with_article(name: str) -> str:
    """`las hélices de maniobra`; or in guillemets, if the name does not start with a known noun."""
    noun = name.partition(" ")[0]
    # Capitals, or a second phrase, make it a label.
    plain = noun[1:] == noun[1:].lower() and not re.search(r"[.:;] ", name)
    if plain and _OWN_ARTICLE.match(name):
        return lowered(name)
    article = _article(noun) if plain and noun.isalpha() else ""
    return f"{article} {lowered(name)}" if article else f"«{name}»"


def lowered(name: str) -> str:
    """Without its first capital, unless the whole word has them."""
    word = name.partition(" ")[0]
    return name[:1].lower() + name[1:] if word[1:] == word[1:].lower() else name


def after(preposition: str, name: str) -> str:
    """`del casco`, `a las rampas`."""
    return re.sub(r"^(de|a) el ", r"\1l ", f"{preposition} {with_article(name)}")


def is_plural(name: str) -> bool:
    return with_article(name).startswith(("los ", "las "))


def is_a_subject(name: str) -> bool:
    """Whether a verb can agree with it: `Amarre y fondeo` could take either number."""
    joined = re.search(r"[(,]", name) or (re.search(r" [ye] ", name) and not is_plural(name))
    return not joined and not with_article(name).startswith("«")


def as_a_place(text: str) -> str:
    """`en la cámara de máquinas`, however it was typed; "" if no sentence can take it."""
    text = text.strip().rstrip(".")
    if _PREPOSITION.match(text) and not re.search(r"[.:;] ", text):
        return text[:1].lower() + text[1:]
    return "" if with_article(text).startswith("«") else after("en", text)
