import json
import os
import queue
import shutil
import subprocess
import sys
import threading

import pytest

from tests.support import MINIMAL, RELEASED, ROOT, pdf_pages, run, words

FERRIES = RELEASED / "ferry.yaml", RELEASED / "ferry-v2.yaml"


def test_json_has_the_fixed_keys_and_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = run("diff", *FERRIES, "--json")
    data = json.loads(outcome.stdout)
    items = {each["id"]: each for each in data["items"]}
    assert (outcome.exit_code, data["changed"], os.listdir()) == (0, True, [])
    assert {"path": "vessel.Lpp", "old": 83.16, "new": 88} in data["inputs"]
    assert (items["funnel"]["status"], items["bow_thrusters"]["status"]) == ("removed", "added")
    assert items["funnel"]["delta"]["weight"] == pytest.approx(-7.4362, abs=1e-4)
    assert data["totals"]["deadweight"]["delta"] == {
        "weight": pytest.approx(45),
        "xg": None,
        "kg": None,
    }


def test_exit_code():
    assert run("diff", *FERRIES, "--json", "--exit-code").exit_code == 1
    assert run("diff", FERRIES[0], FERRIES[0], "--json", "--exit-code").exit_code == 0


def test_terminal_and_report(tmp_path, weasyprint):
    outcome = run("diff", *FERRIES, "-o", tmp_path)
    assert outcome.stderr == ""
    assert "vessel.Lpp: 83.16 → 88" in outcome.stdout
    assert outcome.stdout.index("hull_piping  ") < outcome.stdout.index("paint  ")
    assert "El peso muerto crece 45,00 t" in " ".join(pdf_pages(tmp_path / "comparacion.pdf"))


def test_three_iterations_and_a_flipped_check(save, tmp_path):
    files = [
        save(MINIMAL.replace("52000", cargo), f"v{cargo}.yaml")
        for cargo in ("50000", "55000", "60000")
    ]
    outcome = run("diff", *files, "-o", tmp_path, "--format", "html")
    assert "overweight: now fails" in outcome.stdout
    assert "v55000 8666,07" in words((tmp_path / "comparacion.html").read_text("utf-8"))


def test_a_stored_result_with_only_the_fixed_keys(save, tmp_path):
    file = save(MINIMAL)
    whole = json.loads(run("check", file, "--json", "--set", "cranes.count=2").stdout)
    stored = save(
        json.dumps({key: whole[key] for key in ("format", "items", "totals")}), "results.json"
    )
    data = json.loads(run("diff", stored, file, "--json").stdout)
    assert [(each["id"], each["delta"]["weight"]) for each in data["items"]] == [("cranes", 84)]
    assert run("diff", stored, file, "-o", tmp_path, "--format", "html").exit_code == 0


@pytest.mark.parametrize("text", ["{", "[]", '{"format": 2}', '{"items": [], "totals": {}}'])
def test_a_json_that_is_no_result(save, text):
    outcome = run("diff", save(text, "results.json"), FERRIES[0])
    assert outcome.exit_code == 2
    assert "results.json" in outcome.stderr


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_a_git_revision_is_read_with_the_files_that_it_includes(save, tmp_path, monkeypatch):
    def git(*arguments):
        subprocess.run(
            ["git", "-c", "user.name=T", "-c", "user.email=t@example.org", *arguments], check=True
        )

    monkeypatch.chdir(tmp_path)
    git("init", "-q")
    save("extends: base.yaml\nvessel: {B: 30}", "Mi diseño/Ría.yaml")
    for length in ("183", "185"):
        save(MINIMAL.replace("183", length), "Mi diseño/base.yaml")
        git("add", ".")
        git("commit", "-qm", length)
    save(MINIMAL.replace("183", "190"), "Mi diseño/base.yaml")

    def lengths(old, new):
        (change,) = json.loads(run("diff", old, new, "--json").stdout)["inputs"]
        return change["old"], change["new"]

    assert lengths("HEAD~1:Mi diseño/Ría.yaml", "HEAD:Mi diseño/Ría.yaml") == (183, 185)
    assert lengths(f"HEAD:{tmp_path}/Mi diseño/Ría.yaml", "Mi diseño/Ría.yaml") == (185, 190)
    monkeypatch.chdir("Mi diseño")
    save("extends: ../Mi diseño/base.yaml", "otra/Ría.yaml")
    git("add", "../otra")
    git("commit", "-qm", "otra")
    compared = ("diff", "HEAD:otra/Ría.yaml", "HEAD:otra/Ría.yaml", "--json", "--allow")
    with monkeypatch.context() as windows:  # There, no relative path leads to another drive.
        windows.setattr(os.path, "relpath", lambda *paths: pytest.fail("it may raise ValueError"))
        assert "outside the folder" in run(*compared, tmp_path.parent / "elsewhere").stderr
        assert [run(*compared, each).exit_code for each in (".", tmp_path.parent)] == [0, 0]
    git("reset", "-q", "--soft", "HEAD~1")
    assert lengths("HEAD:Ría.yaml", "Ría.yaml") == (185, 190)
    assert "not a revision" in run("diff", "HEAD~9:Ría.yaml", "Ría.yaml").stderr
    assert "no such file at revision HEAD" in run("diff", "HEAD:otro.yaml", "Ría.yaml").stderr


@pytest.mark.slow
def test_watch_follows_included_files_and_survives_a_broken_save(save, tmp_path):
    save(MINIMAL, "base.yaml")
    command = [
        sys.executable,
        "-u",
        "-m",
        "reportgen",
        "watch",
        save("extends: base.yaml"),
        "-o",
        tmp_path,
    ]
    lines = queue.Queue()

    def next_round():
        return "".join(
            iter(lambda: lines.get(timeout=120), f"Watching {command[5]}. Ctrl+C stops.\n")
        )

    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        threading.Thread(target=lambda: list(map(lines.put, process.stdout)), daemon=True).start()
        try:
            assert "Verdict" in next_round()
            good = (tmp_path / "cuaderno2.html").read_bytes()
            save(MINIMAL.replace("183", "1 +"), "draft").replace(tmp_path / "base.yaml")
            assert "base.yaml:6:8" in next_round()
            assert (tmp_path / "cuaderno2.html").read_bytes() == good
            save(MINIMAL.replace("183", "190"), "draft").replace(tmp_path / "base.yaml")
            assert "vessel.Lpp: 183 → 190" in next_round()
            assert (tmp_path / "cuaderno2.html").read_bytes() != good
        finally:
            process.kill()


@pytest.mark.parametrize("damage", [{"shape": {"type": "tug"}}, {"inputs": {"items": None}}])
def test_a_damaged_result(save, damage):
    stored = json.loads(run("check", FERRIES[0], "--json").stdout) | damage
    assert (
        run("diff", save(json.dumps(stored), "results.json"), FERRIES[0], "--json").exit_code == 2
    )
