"""Tests what the live server answers, to whom, and what it writes."""

import http.client
import io
import json
import os
import re
import socket
import stat
import subprocess
import sys
import zipfile
from urllib.parse import urlsplit

import pytest

from tests.support import HULL, MINIMAL, ROOT, example_html, pdf_pages, run, words

CRANES = "item cranes each"


def ask(address, path="/", sent=None, token=True, **headers):
    parts = urlsplit(address)
    query = parts.query if token is True else f"token={token}" if token else ""
    connection = http.client.HTTPConnection(parts.netloc)
    connection.request(
        "POST" if sent else "GET",
        f"{path}?{query}",
        sent and json.dumps(sent),
        {"Content-Type": "application/json", **headers},
    )
    with connection.getresponse() as response:
        answer = response.status, response.read()
    connection.close()
    return answer


def news(address):
    return json.loads(ask(address, "/news")[1])


def edit(address, cell, text, version=None):
    sent = {"cell": cell, "text": text, "version": version or news(address)["version"]}
    status, answer = ask(address, "/edit", sent)
    return json.loads(answer)["refused"] if status != 200 else None


def undo(address):
    return ask(address, "/undo", {"version": news(address)["version"]})[0]


def test_the_command_prints_an_address_that_gives_the_cuaderno(save):
    command = [sys.executable, "-m", "reportgen", "serve", save(MINIMAL), "--no-open"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().strip()
            status, page = ask(address)
        finally:
            process.terminate()
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{32}", address)
    assert status == 200 and "Grúas de cubierta" in words(page.decode())
    assert f"{(HULL * 1.007 + 4 * 42) * 1.05:.2f} t" in page.decode()


def test_a_missing_file_or_a_port_in_use_is_an_error(save, tmp_path):
    assert run("serve", tmp_path / "none.yaml", "--no-open").exit_code == 2
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", save(MINIMAL), "--no-open", "--port", taken.getsockname()[1])
    assert result.exit_code and "cannot be used" in result.output


def test_only_the_page_itself_is_answered(serve, save):
    file = save(MINIMAL)
    address, other = serve(file), serve(file)
    host = urlsplit(address).netloc
    change = {"cell": "vessel Lpp", "text": "190", "version": news(address)["version"]}
    for path, sent in [("/", None), ("/news", None), ("/cuaderno2.pdf", None), ("/edit", change)]:
        for fault in [
            {"token": ""},
            {"token": other.rpartition("=")[2]},
            {"token": "%C3%B1"},
            {"Host": "example.com"},
            {"Host": host.replace("127.0.0.1", "localhost.example.com")},
            {"Origin": "http://example.com"},
            {"Origin": "null"},
            {"Origin": f"http://{urlsplit(other).netloc}"},
        ]:
            status, answer = ask(address, path, sent, **fault)
            assert status == 403 and b"Granelero" not in answer, (path, fault)
    assert file.read_text("utf-8") == MINIMAL
    assert ask(address, Origin=f"http://{host}")[0] == 200
    for path in ("/ship.yaml", "/../ship.yaml", str(file), "/cuaderno2.yaml", "/edit"):
        assert ask(address, path)[0] == 404
    assert ask(address, "/edit", {"cell": 1})[0] == 400


def test_edits_change_their_own_bytes_and_are_undone_in_turn(serve, save):
    before = MINIMAL.replace("\n", "\r\n").encode("cp1252")
    file = save(before)
    file.chmod(0o640)
    address = serve(file)
    assert edit(address, "vessel Lpp", "185,5") is None
    assert edit(address, CRANES, "50") is None
    first = before.replace(b"Lpp: 183", b"Lpp: 185,5")
    assert file.read_bytes() == first.replace(b"weight: 42", b"weight: 50")
    assert (undo(address), file.read_bytes()) == (200, first)
    assert (undo(address), file.read_bytes()) == (200, before)
    assert undo(address) == 409
    assert list(file.parent.iterdir()) == [file]
    assert os.name == "nt" or stat.S_IMODE(file.stat().st_mode) == 0o640


@pytest.mark.parametrize(
    ("cell", "text", "cause"),
    [
        ("vessel T", "20", "above the depth"),
        ("vessel Lpp", "-3", "Lpp"),
        ("vessel Lpp", "ciento", "ciento"),
        ("vessel Lpp", "", "type a figure"),
        ("item hull weight", "3", "is calculated"),
        ("no such cell", "3", "is calculated"),
    ],
)
def test_a_refused_value_changes_nothing(serve, save, cell, text, cause):
    file = save(MINIMAL)
    address = serve(file)
    before = news(address)
    assert cause in edit(address, cell, text)
    assert (file.read_text("utf-8"), news(address)) == (MINIMAL, before)


def test_a_save_made_meanwhile_is_never_lost(serve, save):
    address = serve(file := save(MINIMAL))
    assert edit(address, "vessel Lpp", "185") is None
    seen = news(address)["version"]
    save(saved := "# Mía\n" + MINIMAL)
    assert "changed on disk" in edit(address, "vessel Lpp", "190", seen)
    assert undo(address) == 409
    assert file.read_text("utf-8") == saved


def test_a_value_from_elsewhere_says_where_it_lives(serve, save):
    save(MINIMAL, "base.yaml")
    table = save("name;weight;xg;kg\nBalsa;3;20;22\n", "botes.csv")
    text = "extends: base.yaml\nlightship:\n  boats: {table: botes.csv}\n"
    address = serve(file := save(text), "vessel.B=32")
    assert re.search(r"base\.yaml:6\b", edit(address, "vessel Lpp", "190"))
    assert re.search(r"botes\.csv:2\b", edit(address, "item balsa weight", "4"))
    assert "--set" in edit(address, "vessel B", "31")
    assert file.read_text("utf-8") == text

    table.write_text("name;weight;xg;kg\nBalsa;13;20;22\n")
    assert "+10.50" in news(address)["status"]
    save(MINIMAL.replace("weight: 42", "weight: 32"), "base.yaml")
    assert "−42.00" in news(address)["status"]


def test_a_file_that_starts_broken_is_shown_once_it_is_mended(serve, save):
    address = serve(save("extends: base.yaml\n"))
    assert "ship.yaml:1:" in ask(address)[1].decode()
    assert ask(address, "/cuaderno2.xlsx")[0] == 409
    save(MINIMAL, "base.yaml")
    assert news(address)["sound"]


@pytest.mark.slow
def test_the_downloads_are_of_the_file_as_it_is_now(serve, save):
    address = serve(file := save(MINIMAL))
    edit(address, "vessel Lpp", "184.37")
    assert "184,37" in " ".join(pdf_pages(ask(address, "/cuaderno2.pdf")[1]))
    for kind, figure in (("docx", b"184,37"), ("xlsx", b"184.37")):
        with zipfile.ZipFile(io.BytesIO(ask(address, f"/cuaderno2.{kind}")[1])) as package:
            assert any(figure in package.read(name) for name in package.namelist())
    assert list(file.parent.iterdir()) == [file]


def test_the_delivered_page_has_none_of_this():
    assert not re.search(r"<script|data-cell|live-|tabindex|class=\"given", example_html("ferry"))
