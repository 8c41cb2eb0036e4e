"""Lists the liquids that a tank may name, with their densities in t/m³."""

from reportgen.declarations.fields import Option
from reportgen.text.spelling import plain_words

# Water: Watson, chapter 3. Gas oil (0.85–0.89) and diesel oil: Danish EPA, Development of a Bunker
# Norm for Ships, chapter 4. Heavy fuel: the upper limit of ISO 8217, at second hand. LNG
# (0.43–0.50): Wärtsilä's encyclopedia. Of a range, the middle. We have none for lubricating oil.
LIQUIDS = {
    "fresh_water": Option(1.0, "agua dulce"),
    "sea_water": Option(1.025, "agua de mar"),
    "gas_oil": Option(0.87, "gasóleo"),
    "diesel_oil": Option(0.9, "diésel marino"),
    "heavy_fuel": Option(0.991, "fuelóleo pesado"),
    "lng": Option(0.465, "gas natural licuado"),
}
_OTHER_NAMES = {
    "fresh_water": "agua, agua potable, freshwater",
    "sea_water": "agua salada, agua de lastre, lastre, seawater, ballast",
    "gas_oil": "gasoil, mgo",
    "diesel_oil": "diesel, mdo",
    "heavy_fuel": "fueloleo, fuel oil, fueloil, fuel pesado, hfo",
    "lng": "gnl",
}
_IDS = {
    plain_words(words): liquid
    for liquid, option in LIQUIDS.items()
    for words in (liquid, option.label, *_OTHER_NAMES[liquid].split(", "))
}


def liquid_kind(name: str) -> str:
    """Return the id of the liquid with this Spanish or English name, or "" if there is none."""
    return _IDS.get(plain_words(name), "")
