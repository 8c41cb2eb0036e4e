"""Checks, at import, that every estimation method and ship type is completely declared."""

from reportgen.declarations.complete import IncompleteDeclaration, require, require_macro
from reportgen.methods.catalogue import Catalogue
from reportgen.methods.declaration import ByType, Input, Method, Step
from reportgen.methods.fleet import FIT
from reportgen.methods.particulars import ERECTION_SUMS
from reportgen.roles import BUILT_IN_ITEMS, ROLES
from reportgen.ships import ARRANGEMENTS

_LONGEST_SYMBOL = 3  # A longer name in plain lower-case letters is an English word.


def spanish_terms(catalogue: Catalogue) -> dict[str, str]:
    """Return {English variable name: its Spanish names} for all the weight estimation methods."""
    spellings = {name: each.spanish for name, each in ERECTION_SUMS.items()}
    terms: list[tuple[Method, Input | Step]] = []
    for method in catalogue.values():
        terms += [(method, each) for each in method.inputs]
        terms += [(method, each) for each in method.steps]
    for method, term in terms:
        if term.spanish and spellings.setdefault(term.name, term.spanish) != term.spanish:
            raise IncompleteDeclaration(f"the method {method.id} respells {term.name}")
    for method, term in terms:
        is_a_word = term.name.isalpha() and term.name.islower() and len(term.name) > _LONGEST_SYMBOL
        if is_a_word and term is not method.result:
            require(f"{term.name}, in the method {method.id},", spanish=spellings.get(term.name))
    return spellings


def require_complete_methods(catalogue: Catalogue) -> None:
    """Raise if an estimation method has no template describing it, or an unknown item kind."""
    for subject in catalogue.subjects:
        for method in subject.methods:
            declared = f"the method {method.id}"
            require_macro(declared, method.id, f"methods/{subject.id}.html")
            if method.weighs and method.weighs not in ROLES:
                raise IncompleteDeclaration(f"{declared} weighs {method.weighs}, which is no role")


def require_complete_ship_types(catalogue: Catalogue) -> None:
    """Check that each ship type has every coefficient that the `new` command will look up."""
    for ship_type, layout in ARRANGEMENTS.items():
        lacking = [
            f"its usual {quantity}: name a type that has one in `service_like`"
            for quantity, law in FIT["service"].items()
            if not {ship_type, *layout.service_like.split()} & law["K"].keys()
        ]
        needed = [("watson", "K")]
        if not (layout.watson_alone or layout.high_speed):
            needed.append(("harvald_jensen", "Cso"))
        if layout.outfit == "area":
            needed.append(("outfit_area", "K"))
        if layout.outfit == "itemised":
            needed.append(("electrical", "lc"))
        for method, name in needed:
            (by_type,) = (each.default for each in catalogue[method].inputs if each.name == name)
            assert isinstance(by_type, ByType)
            if not {ship_type, layout.like} & by_type.values.keys():
                lacking.append(f"its {name} in {method}: name a type that has one in `like`")
        lacking += [f"a role for {f.id}" for f in layout.fittings if f.id not in BUILT_IN_ITEMS]
        if lacking:
            raise IncompleteDeclaration(f"the ship type {ship_type} lacks {'; '.join(lacking)}")
