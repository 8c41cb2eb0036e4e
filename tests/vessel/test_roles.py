"""An item's role is settled as the file is read, and remembers how."""

import pytest

from reportgen.estimate.studies.conditions import loadings
from reportgen.record.results import results
from reportgen.review.review import review
from reportgen.review.verdict import verdict_of
from reportgen.roles import ROLES
from tests.support import MINIMAL, html_of, words


def read(estimate, path, keys):
    result = estimate(f"{path}={{{keys}, xg: 20, kg: 3}}")
    id = path.split(".")[-1]
    return next(each for group in result.vessel.groups for each in group.items if each.id == id)


@pytest.mark.parametrize(
    ("id", "keys", "role", "source", "text"),
    [
        ("funnel", "weight: 9", "funnel", "id", "funnel"),
        ("chimenea", "weight: 9", "funnel", "id", "chimenea"),
        ("a", "name: Chimeneas, weight: 9", "funnel", "words", "Chimeneas"),
        ("a", "weight: {method: funnel}", "funnel", "method", "funnel"),
        ("a", "name: Chimenea, role: mast, weight: 9", "mast", "key", "mast"),
        ("a", "función: chimenea, weight: 9", "funnel", "key", "funnel"),
        ("a", "name: Varios, weight: 9", "unknown", "none", ""),
    ],
)
def test_a_role_remembers_where_it_came_from(estimate, id, keys, role, source, text):
    item = read(estimate, f"lightship.outfit.{id}", keys)
    assert (item.role.id, item.basis.source, item.basis.text) == (role, source, text)
    assert item.basis.stated == (source in ("id", "key"))


@pytest.mark.parametrize(
    ("group", "keys", "load"),
    [
        ("tanks", "name: Gasoil", "consumables"),
        ("payload", "name: Gasoil, role: fuel", "consumables"),
        ("tanks", "role: waste", "waste"),
        ("tanks", "role: ballast", "ballast"),
        ("consumables", "role: constant", ""),
    ],
)
def test_a_stated_role_overrules_the_group(estimate, group, keys, load):
    assert read(estimate, f"deadweight.{group}.a", f"{keys}, weight: 90").load == load


def test_the_conditions_follow_the_role(estimate):
    def arrival(role):
        tank = f"deadweight.tanks.T1={{role: {role}, weight: 100, xg: 30, kg: 2}}"
        return estimate(tank, "conditions=[arrival]").values

    burnt, kept = arrival("fuel"), arrival("constant")
    (key,) = (key for key in kept if str(key) == "condition 1 weight")
    assert kept[key] - burnt[key] == pytest.approx(90)


def test_the_review_follows_the_role_and_not_the_name(estimate):
    def misplaced(keys):
        result = estimate(f"lightship.outfit.a={{{keys}, weight: 9, xg: 20, kg: 3}}")
        return "unlikely-position" in [each.code for each in review(result)]

    assert misplaced("name: Chimenea")
    assert misplaced("name: Conducto, role: funnel")
    assert not misplaced("name: Chimenea, role: hull_piping")


def test_a_misspelt_role_is_refused_with_a_suggestion(refusal):
    error = refusal(text=MINIMAL.replace("count: 4", "role: craness"))
    assert 'ship.yaml:27:13: cranes.role: "craness" is not a role. Did you mean "cranes"?' in error


def test_no_two_roles_share_a_spanish_name():
    assert len({role.name for role in ROLES.values()}) == len(ROLES)


def taken_for(estimate, group, keys, *changes):
    """The role in results.json of a deadweight item, and whether it is doubted."""
    tank = f"deadweight.{group}.a={{{keys}, xg: 90, kg: 3}}"
    ship = estimate(*changes, tank, "conditions=standard")
    content = results(ship, verdict_of(ship))
    (role,) = (each["role"] for each in content["items"] if each["id"] == "a")
    return role, ("role-doubt", "a") in [(f["code"], f["item"]) for f in content["findings"]]


NAMES = {
    "fuel": ["Tanque 3 gasoil", "Tq. almacén F.O. nº 2 Br", "No.1 HFO TK (P)", "GO2"],
    "oil": ["Tq. aceite hidráulico", "M/E L.O. SUMP TK"],
    "water": ["Pique de popa (agua dulce)", "A. potable", "F.W.T. (S)", "Agua para el pasaje"],
    "provisions": ["Víveres de la tripulación", "Bodega de víveres"],
    "cargo": ["Bodega 3", "Trigo a granel", "Aceite de pescado", "Gasóleo de carga"],
    "ballast": ["DF 1 lastre", "Agua dulce de lastre", "No.2 W.B.T. (S)", "Lastre en bodega 3"],
    "waste": ["Aceite sucio", "F.O. SLUDGE TK", "Dirty oil", "Aguas de sentina", "Grey water"],
    "people": ["Dotación y efectos", "Tripulación y pasaje", "Conductores de camiones"],
    "constant": ["Pescante", "Artes de pesca", "Lastre fijo", "Agua de la piscina"],
    None: ["Tanque 7 Er", "Pique de proa", "Lastre / gasoil", "Tripulación y víveres"],
}


@pytest.mark.parametrize(("role", "name"), [(r, n) for r, names in NAMES.items() for n in names])
def test_a_load_is_guessed_from_its_whole_name(estimate, role, name):
    assert taken_for(estimate, "Tanques", f'name: "{name}", weight: 9') == (role, role is None)


@pytest.mark.parametrize(
    ("group", "keys", "role"),
    [
        ("Tanques de combustible", "weight: 9", "fuel"),
        ("Lastres", "name: Tolva alta 2, weight: 9", "ballast"),
        ("consumables", "name: Lodos, weight: 9", "waste"),
        ("payload", "name: Grúa, weight: 9", "cargo"),
        ("payload", "name: Gasoil, weight: 9", None),
        ("consumables", "name: Contenedores, weight: 9", None),
        ("consumables", "name: Tripulación, weight: 3", None),
        ("Agua dulce", "name: Gasóleo, weight: 9", None),
        ("Consumos y lastre", "weight: 9", None),
        ("Tanques", "volume: 9, density: gasóleo", "fuel"),
        ("Tanques", "volume: 9, content: Gasóleo", "fuel"),
        ("Tanques", "name: Aguas grises, volume: 9, density: agua dulce", "waste"),
        ("Tanques", "name: Lodos, volume: 9, density: heavy_fuel", "waste"),
        ("Tanques", "name: Aceite, volume: 9, density: diesel_oil", "oil"),
        ("Tanques", "name: Vivero, volume: 9, density: sea_water", None),
        ("consumables", "name: Reboses, weight: 9", "waste"),
        ("Combustible", "name: Gasoil 2, weight: 9, contenido: Lastre", "ballast"),
        ("Combustible", "weight: 9, content: Gasóleo, role: constant", "constant"),
    ],
)
def test_the_group_and_the_content_count_too(estimate, group, keys, role):
    assert taken_for(estimate, group, keys) == (role, role is None)


def test_fuel_in_a_tankers_payload_is_cargo(estimate):
    keys = "name: Gasoil, weight: 9"
    assert taken_for(estimate, "payload", keys, "vessel.type=tanker") == ("cargo", False)
    own = "name: Gasoil de consumo propio, weight: 9"
    assert taken_for(estimate, "payload", own, "vessel.type=tanker") == (None, True)


@pytest.mark.parametrize(
    ("stated", "keys", "role"),
    [
        ("role: ballast", "name: Gasoil, weight: 9", "ballast"),
        ("función: combustible", "weight: 9", "fuel"),
        ("función: carga útil", "weight: 9", "cargo"),
        ("role: consumables", "name: Agua, weight: 9", "water"),
        ("role: fuel", "role: oil, weight: 9", "oil"),
        ("role: fuel", "content: Lastre, weight: 9", "ballast"),
    ],
)
def test_a_group_gives_its_role_to_its_items(estimate, stated, keys, role):
    assert taken_for(estimate, "g", keys, f"deadweight.g={{{stated}}}") == (role, False)


def test_a_table_has_a_column_for_it(estimate, save):
    save("Tanque;Función;Peso\nT1;Combustible;10\nT2;ballast;20\nAgua;;5\n", "t.csv")
    ship = estimate(text=MINIMAL + "  tanks: t.csv\n")
    assert [each.role.id for each in ship.vessel.groups[-1].items] == ["fuel", "ballast", "water"]


def carried(ship):
    light = ship.totals["lightship"].weight
    return [each.weight - light for each in loadings(ship)]


def test_the_parts_of_an_item_each_follow_their_own_role(estimate):
    parts = "{count: 2, parts: {Gasoil: 50, Lodos: 10}, xg: 30, kg: 2}"
    ship = estimate(f"deadweight.consumables.Tanques={parts}", "conditions=[departure, arrival]")
    assert carried(ship) == pytest.approx([52000 + 100, 52000 + 10 + 18])
    text = words(html_of(ship))
    assert "Tanques (combustible, residuos)" in text
    assert "Tanques: Lodos (residuos) 0 90" in text


@pytest.mark.parametrize(
    "asked", ["standard", "cargo", "[departure, arrival]", "[{from: departure}, {desde: llegada}]"]
)
def test_a_condition_is_the_same_however_it_is_asked_for(estimate, asked):
    loads = "deadweight.tanks={fuel: 1000, ballast: 9000}"
    assert carried(estimate(loads, f"conditions={asked}"))[:2] == pytest.approx([53000, 52100])


def test_a_condition_may_name_a_role(estimate):
    tanks = "deadweight.tanks={Gasoil 1: 100, Gasoil 2: 100, Agua potable: 50}"
    ship = estimate(tanks, "conditions=[{name: Media, load: {combustible: 50 %, agua: 0 %}}]")
    assert carried(ship) == pytest.approx([52100])


def test_the_deadweight_table_shows_each_role(estimate):
    text = words(html_of(estimate("deadweight.tanks={DF 1 lastre: 90, T7: 10}")))
    assert "DF 1 lastre (lastre)" in text and "T7 (sin clasificar)" in text


@pytest.mark.parametrize(
    ("group", "name", "xg", "kg"),
    [
        ("outfit", "Timonera", 170, 30),
        ("outfit", "Asiento del timonel", 170, 30),
        ("outfit", "Rudder angle indicators", 170, 30),
        ("outfit", "Timón de proa", 175, 3),
        ("outfit", "Hélice transversal de popa", 8, 3),
        ("outfit", "Cascos y trajes de bombero", 20, 25),
        ("outfit", "Motor diésel de emergencia", 20, 28),
        ("structure", "Acero de la superestructura", 20, 27),
        ("structure", "Casco, bloque de proa", 170, 10),
    ],
)
def test_a_name_that_only_starts_like_a_role_raises_nothing(estimate, group, name, xg, kg):
    ship = estimate(f'lightship.{group}.a={{name: "{name}", weight: 90, xg: {xg}, kg: {kg}}}')
    assert [each.message for each in review(ship) if each.item == "a"] == []
