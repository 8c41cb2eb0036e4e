import pytest
import yaml

from reportgen.compare.comparison import compare
from reportgen.compare.snapshot import snapshot_of
from reportgen.document.comparison import comparison_report
from tests.support import MINIMAL, SHIPS, example, words


@pytest.fixture
def against_minimal(estimate):
    old = snapshot_of(estimate(), "antes")
    return lambda *changes, **text: compare(
        [old, snapshot_of(estimate(*changes, **text), "después")]
    )


def test_reordering_and_reformatting_are_no_change(against_minimal):
    shuffled = yaml.safe_dump(yaml.safe_load(MINIMAL), sort_keys=True, allow_unicode=True, width=30)
    text = shuffled.replace("0.48245 * Lpp + 0.117", "(0,48245×L)+0.1170").replace(
        "weight: 42", "WEIGHT: 42000 kg"
    )
    assert not against_minimal(text=text).changed


def test_reordering_listed_parts_is_no_change(estimate):
    parts = ["{name: A, weight: 1}", "{name: B, weight: 2}"]
    sides = [
        snapshot_of(estimate(f"cranes.parts=[{', '.join(p)}]"), "") for p in (parts, parts[::-1])
    ]
    assert not compare(sides).changed


def test_a_move_is_a_move(against_minimal):
    comparison = against_minimal(text=MINIMAL.replace("    cranes:", "  machinery:\n    cranes:"))
    (change,) = comparison.items
    assert (change.item.id, change.status, change.moved, bool(change.delta)) == (
        "cranes",
        "changed",
        True,
        False,
    )
    assert not comparison.inputs
    assert "pasa del grupo «Equipos y habilitación» al grupo «Maquinaria»" in words(
        comparison_report(comparison).html
    )


def test_each_inputs_share_and_their_interaction(against_minimal):
    causes = against_minimal("cranes.count=6", "cranes.weight=52").causes
    shares = {cause.change.path: cause.share.weight for cause in causes.causes}
    assert shares == pytest.approx(
        {
            "lightship.outfit.cranes.count": 2 * 42 * 1.05,
            "lightship.outfit.cranes.weight": 4 * 10 * 1.05,
        }
    )
    assert causes.interaction.weight == pytest.approx(2 * 10 * 1.05)


def test_a_change_that_needs_another_still_has_a_share(against_minimal):
    causes = against_minimal(
        "values.each=50", "cranes.weight=each", "vessel.T=19", "vessel.D=25"
    ).causes
    shares = {cause.change.path: cause.share for cause in causes.causes}
    assert shares["lightship.outfit.cranes.weight"].weight == pytest.approx(4 * 8 * 1.05)
    assert shares["vessel.T"].weight > 0


@pytest.mark.parametrize(
    ("change", "sentence"),
    [
        ("cargo.weight=60000", "Deja de cumplir la comprobación del desplazamiento."),
        ("cranes.count=1", "El peso en rosca disminuye 132,30 t"),
        ("cranes.kg=26", "su altura baja 0,020 m"),
        ("hull.weight.K=0.032", "Casco: peso, coeficiente de Watson 0,031 0,032"),
        ("margins.weight=6 %", "Margen de peso 5 % 6 %"),
        ("paint.weight=0.008 * hull.weight", "En la versión anterior se calculaba así"),
        ("paint=remove", "En total se suprime 1 partida."),
        ("vessel.Lpp=183", "no presentan ninguna diferencia"),
    ],
)
def test_the_report_words_what_happened(against_minimal, change, sentence):
    assert sentence in words(comparison_report(against_minimal(change)).html)


def test_prose_is_redlined(against_minimal):
    html = comparison_report(against_minimal("cranes.note=Cuatro grúas <eléctricas> de 30 t.")).html
    assert (
        "Cuatro grúas<del> electrohidráulicas</del><ins> &lt;eléctricas&gt;</ins> de 30 t." in html
    )


@pytest.mark.parametrize("name", SHIPS[1:])
@pytest.mark.slow
def test_even_unlike_ships_compare(name):
    comparison = compare(
        [snapshot_of(example(each), each) for each in ("ferry", name)], explain=False
    )
    text = words(comparison_report(comparison).html)
    assert "Del peso en rosca anterior al nuevo" in text
    assert "??" not in text


@pytest.mark.parametrize("margin", ["{value: 5 %, entry: 3}", "0.5 t", "{value: 5 %, plus: 10 %}"])
def test_a_lone_change_has_the_whole_share(estimate, margin):
    sides = [
        snapshot_of(estimate(f"margins.weight={margin}", f"vessel.Lpp={lpp}"), "")
        for lpp in (183, 190)
    ]
    assert not compare(sides).causes.interaction


@pytest.mark.parametrize(
    "pattern",
    [
        "values.y={mean: [2 @, 3 @]}",
        "margins.weight={value: 5 %, note: @}",
        "cranes.alternatives=[{value: 160, note: @}]",
    ],
)
def test_no_change_goes_unseen(estimate, pattern):
    comparison = compare(
        [snapshot_of(estimate(pattern.replace("@", word)), "") for word in ("días", "h")]
    )
    assert comparison.changed
    assert "días" in words(comparison_report(comparison).html)
