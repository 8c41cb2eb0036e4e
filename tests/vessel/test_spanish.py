"""A file and its translation are the same ship."""

import json
import re
import shutil

import jsonschema
import pytest
import yaml

import reportgen
from reportgen.methods.published import PUBLISHED
from reportgen.ships import SHIP_TYPES
from tests.support import HULL, INPUTS, MINIMAL, SHIPS, example, html_of, item, run

SCHEMA = jsonschema.Draft7Validator(json.loads((INPUTS / "vessel.schema.json").read_text("utf-8")))
GRANELERO = """\
formato: 1
proyecto:
  título: Granelero de 55 000 TPM
buque:
  tipo: granelero
  eslora: 183
  manga: 32,2
  puntal: 18
  calado: 12,8
  coeficiente de bloque: 0,85
  Desplazamiento: 65700
valores:
  lm: 24
peso en rosca:
  estructura:
    casco:
      peso:
        método: watson
        K: 0,031
      xg: 0,48245 * eslora + 0,117
      kg: 0,55 * puntal
  equipos y habilitación:
    pintura:
      peso: 0,007 * casco.peso
      en: casco
    cranes:
      nombre: Grúas de cubierta
      nota: Cuatro grúas electrohidráulicas de 30 t.
      cantidad: 4
      peso: 42
      xg: 98
      kg: 27
márgenes: {peso: 5 %, xg: 0.5, kg: 0.3}
peso muerto:
  carga útil:
    carga: {peso: 52000, xg: 98, kg: 10}
"""
KEYS = """format=formato project=proyecto title=titulo author=autor course=curso date=fecha
requirements=requisitos vessel=buque type=tipo Loa=eslora_total Lpp=eslora speed=velocidad
frames=cuadernas from=desde spacing=clara drawing=plano file=archivo profile=perfil
layers=capas points=puntos ship=buque superstructures=superestructuras name=nombre kind=clase
length=longitud height=altura breadth=manga methods=metodos values=valores value=valor
symbol=simbolo unit=unidad origin=origen source=fuente lightship=peso_en_rosca weight=peso
structure=estructura machinery=maquinaria method=metodo description=descripcion margin=margen
position_origin=origen_de_la_posicion position_source=fuente_de_la_posicion where=donde parts=partes
margins=margenes deadweight=peso_muerto count=cantidad need=necesario density=densidad fill=llenado
volume=volumen bottom=fondo top=techo design_condition=condicion_de_proyecto conditions=condiciones
add=anadir hydrostatics=hidrostaticas draught=calado bibliography=bibliografia text=texto
introduction=introduccion annexes=anexos note=nota reason=motivo alternatives=alternativas at=en
mean=media max=maximo adopt=adoptar scale=escalar by=segun references=referencias area=superficie
earlier_estimates=estimaciones_anteriores breakdown=desglose sources=fuentes accept=aceptar
code=codigo item=partida place=ubicacion placement=situacion extent=extension percent=porcentaje
hours=horas sfc=consumo_especifico stowage=estiba checked=cotejado year=año publisher=editorial
conclusions=conclusiones weight_curve=curva_de_pesos times=factor plus=mas minus=menos"""
WORDS = """fishing=pesquero tug=remolcador tanker=petrolero yacht=yate fast_ferry=ferri_rápido
deckhouse=caseta catalogue=catálogo plan=plano base_ship=buque_base assumed=supuesto
estimate=estimación requirement=requisito booklet=cuaderno graph=gráfica
poor_catch=llegada_con_poca_pesca icing=hielo lube_oil_share=aceite_por_combustible"""


def translated(text):
    keys, words = (dict(each.split("=") for each in pairs.split()) for pairs in (KEYS, WORDS))
    said = r"\b((?:type|kind|origin|position_origin|from|method): )(\w+)"
    text = re.sub(said, lambda found: found[1] + words.get(found[2], found[2]), text)
    text = text.replace("heaviest", "la más pesada").replace("- fishing", "- pesca")
    return re.sub(r"(?<![\w@#.])(\w+)(?=:\s)", lambda found: keys.get(found[1], found[1]), text)


def test_a_file_in_spanish_gives_the_figures_and_no_change(save, estimate):
    assert html_of(estimate(text=GRANELERO), figures=True) == html_of(estimate(), figures=True)
    spanish, english = save(GRANELERO, "es.yaml"), save(MINIMAL, "en.yaml")
    results = json.loads(run("check", spanish, "--json").stdout)
    assert results["totals"]["lightship"]["weight"] == pytest.approx((HULL * 1.007 + 168) * 1.05)
    for pair in ((spanish, english), (english, spanish)):
        assert "No change" in run("diff", *pair, "--format", "html", "-o", pair[0].parent).stdout


@pytest.mark.parametrize("name", [*SHIPS, "trawler"])
def test_an_example_and_its_translation_are_the_same_cuaderno(name, tmp_path):
    folder = shutil.copytree(INPUTS, tmp_path / "inputs")
    english, spanish = folder / f"{name}.yaml", folder / "es.yaml"
    spanish.write_text(text := translated(english.read_text("utf-8")), "utf-8")
    assert "weight:" not in text
    estimate = reportgen.calculate(reportgen.load(spanish))
    assert list(estimate.values.values()) == list(example(name).values.values())
    assert html_of(estimate) == html_of(example(name))
    assert "No change" in run("diff", english, spanish, "--format", "html", "-o", tmp_path).stdout
    SCHEMA.validate(yaml.safe_load(text))


@pytest.mark.parametrize("base", [MINIMAL, GRANELERO], ids=["english", "spanish"])
@pytest.mark.parametrize(
    ("setting", "same"),
    [
        ("buque.eslora=190", "vessel.Lpp=190"),
        ("vessel.manga=31,5", "vessel.B=31.5"),
        ("buque.tipo=petrolero", "vessel.type=tanker"),
        ("margenes.peso=8 %", "margins.weight=8 %"),
        ("peso_en_rosca.estructura.casco.peso.K=0,03", "lightship.structure.hull.weight.K=0.03"),
        ("lightship.outfit.cranes.cantidad=3", "lightship.outfit.cranes.count=3"),
        ("peso_en_rosca.outfit.pintura=quitar", "lightship.outfit.paint=remove"),
    ],
)
def test_a_setting_in_either_language_changes_a_file_in_either(save, base, setting, same):
    def totals(text, *settings):
        options = [word for each in settings for word in ("--set", each)]
        results = json.loads(run("check", save(text), "--json", *options).stdout)
        return results["totals"]["lightship"], results["fleet"]

    assert totals(base, setting) == totals(base, same) == totals(MINIMAL, same) != totals(MINIMAL)


@pytest.mark.parametrize("base", [MINIMAL, GRANELERO], ids=["english", "spanish"])
@pytest.mark.parametrize(
    "variant",
    [
        "extiende: base.yaml\npeso_en_rosca: {estructura: {casco: {peso: 7000}}}",
        "extends: base.yaml\nlightship: {structure: {hull: {weight: 7000}}}",
    ],
)
def test_a_variant_may_be_in_the_other_language(save, base, variant):
    save(base, "base.yaml")
    results = json.loads(run("check", save(variant), "--json").stdout)
    assert results["totals"]["lightship"]["weight"] == pytest.approx((7000 * 1.007 + 168) * 1.05)


def test_a_key_given_in_both_languages_is_refused(refusal):
    said = refusal(text=GRANELERO.replace("  manga:", "  B: 30\n  manga:"))
    assert "ship.yaml:8:" in said and "line 7" in said


def test_an_error_names_the_keys_as_the_file_does(refusal):
    said = refusal(text=GRANELERO.replace("peso: 42", "peso: 4x2"))
    assert "ship.yaml:30:13: cranes.peso:" in said
    assert "buque.eslora:" in refusal(text=GRANELERO.replace("183", "1x3"))
    assert '"manga"' in refusal(text=GRANELERO.replace("manga:", "mnga:"))


def test_the_users_own_names_are_not_translated(estimate):
    own = """
métodos:
  propio:
    nombre: peso de la grúa
    fuente: Apuntes
    entradas: {altura: {nombre: altura, unidad: m}, carga: {nombre: carga, unidad: t}}
    fórmula: altura * carga / 10
"""
    text = GRANELERO.replace("peso: 42", "peso: {método: propio, altura: 20, carga: 30}") + own
    assert item(estimate(text=text), "cranes").weight == 4 * 60


def test_every_type_and_method_has_a_spanish_name_or_its_authors():
    assert all(kind.spanish for kind in SHIP_TYPES.values())
    authors = (
        r"(denny_mumford|garcia_garces|harvald_jensen|mandel|osorio|parsons|watson)(_kg|_xg|_lcb)?"
    )
    assert [
        name
        for name in PUBLISHED
        if PUBLISHED[name].spanish == name and not re.fullmatch(authors, name)
    ] == []
