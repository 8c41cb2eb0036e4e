"""Print docs/claves.md: every key and word of the input, in Spanish and in English."""

from collections.abc import Iterator

from reportgen.declarations.fields import Keyed, Section, Word, shapes_within
from reportgen.messages.language import translated, use_language
from reportgen.pipeline import VOCABULARY
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.spanish import spanish_for
from reportgen.vessel.fields.values import TABLE_FIELDS, VALUE_FIELDS

_HEAD = """# Claves

<!-- Generado con `make docs`. No lo edites. -->

Valen con tildes o sin ellas, en mayúsculas o minúsculas, y con espacios en lugar de `_`. Se pueden
mezclar
los dos idiomas. Las entradas de cada método están en [Métodos](metodos.md)."""


def _tables(title: str, fields: Section, path: str, seen: list[Section]) -> Iterator[str]:
    if fields in seen:
        return
    seen.append(fields)
    yield f"\n## {title}\n\n| Clave | En inglés | Qué es |\n|---|---|---|"
    for key, field in fields.items():
        words = {
            f"`{spanish_for(word, each.choices)}`": None
            for each in shapes_within(field.shape)
            if isinstance(each, Word)
            for word in each.choices
        }
        what = translated(field.help)
        if words and not all(word.strip("`") in what for word in words):
            what += f". Valores: {', '.join(words)}"
        yield f"| `{spanish_for(key, fields)}` | `{key}` | {what} |"
    for key, field in fields.items():
        inner = path + spanish_for(key, fields)
        for each in shapes_within(field.shape):
            if isinstance(each, Keyed):
                yield from _tables(f"En `{inner}`", each.fields, f"{inner}.", seen)


def key_list() -> str:
    tops = {
        "En el archivo": VOCABULARY.fields,
        "En una partida": ITEM_FIELDS,
        "En un valor": VALUE_FIELDS,
        "En una tabla": TABLE_FIELDS,
    }
    seen: list[Section] = []
    with use_language("es"):
        lines = [line for top in tops.items() for line in _tables(*top, "", seen)]
    return "\n".join([_HEAD, *lines, ""])


if __name__ == "__main__":
    print(key_list(), end="")
