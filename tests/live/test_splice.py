"""Tests that an edit changes one YAML value and no other byte."""

import codecs

import pytest

from reportgen.live.splice import Refused, TypedValue, YamlFile
from reportgen.messages.problems import Place


def at(line, column):
    return Place("ship.yaml", line, column)


@pytest.mark.parametrize(
    ("before", "place", "typed", "after"),
    [
        ("a: 1   # uno\nb: 1\n", at(1, 4), "2,5", "a: 2,5   # uno\nb: 1\n"),
        ("a: 1\r\nb: 1\r\n", at(2, 4), " 20 ", "a: 1\r\nb: 20\r\n"),
        ("a: 1\rb: 1", at(2, 4), "2", "a: 1\rb: 2"),
        ("a: {x: 1, y: 1}", at(1, 8), "2.5", "a: {x: 2.5, y: 1}"),
        ("a: {x: 1, y: 1}", at(1, 8), "2,5", 'a: {x: "2,5", y: 1}'),
        ("a: [1, 1]", at(1, 8), "2,5", 'a: [1, "2,5"]'),
        ("a: '1,5'", at(1, 4), "3", "a: 3"),
        ("a: &one 1\nb: *one", at(1, 4), "2", "a: &one 2\nb: *one"),
        ("a: 850 kg", at(1, 4), "900", "a: 900 kg"),
        ("a: 850 kg", at(1, 4), "1,2 t", "a: 1,2 t"),
        ("a: 5 %", at(1, 4), "7", "a: 7 %"),
        ("a: 1", at(1, 4), "0,5 * L", "a: 0,5 * L"),
        ("a: 1", at(1, 4), "2 # x", 'a: "2 # x"'),
        ("a: 1", at(1, 4), "b: 2", 'a: "b: 2"'),
        ("a: 1", at(1, 4), "quitar", 'a: "quitar"'),
        ("grúa: {año: 1, b: 2}", at(1, 13), "3", "grúa: {año: 3, b: 2}"),
        ("gru\u0301a:\u00a01", at(1, 7), "3", "gru\u0301a:\u00a03"),
    ],
)
def test_the_new_text_stands_where_the_old_one_did(before, place, typed, after):
    assert YamlFile(before.encode(), "ship.yaml").with_value(place, typed) == after.encode()


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "cp1252"),
    ],
)
@pytest.mark.parametrize(
    ("place", "after"),
    [(at(1, 7), "grúa: 7\r\nbañera: 2 # €\r\n"), (at(2, 9), "grúa: 1\r\nbañera: 7 # €\r\n")],
)
def test_the_file_keeps_its_encoding(mark, encoding, place, after):
    file = YamlFile(mark + "grúa: 1\r\nbañera: 2 # €\r\n".encode(encoding), "ship.yaml")
    assert file.with_value(place, "7") == mark + after.encode(encoding)


@pytest.mark.parametrize("typed", ["", "  ", "1\nb: 2", "9" * 400, "\x07", "Δ / 2"])
def test_what_cannot_be_written_is_refused(typed):
    with pytest.raises(Refused):
        YamlFile("grúa: 1".encode("cp1252"), "ship.yaml").with_value(at(1, 7), typed)


def test_a_figure_is_shown_apart_from_its_unit():
    file = YamlFile(b"a: 1 250,5 kg\nb: 0.5 * L\nc: |\n  1\n", "ship.yaml")
    assert file.typed(at(1, 4)) == TypedValue("1 250,5", " kg")
    assert file.typed(at(2, 4)) == TypedValue("0.5 * L")
    assert file.typed(at(3, 4)) is None
