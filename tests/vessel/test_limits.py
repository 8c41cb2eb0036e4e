"""Past a limit the refusal is clear, in a process with little memory and processor time."""

import io
import subprocess
import sys
import zipfile

import pytest
from PIL import Image

from tests.support import MINIMAL, ROOT, html_of, item

resource = pytest.importorskip("resource")


def capped(path):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (1500 * 2**20,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    command = [sys.executable, "-m", "reportgen", "check", path]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, preexec_fn=cap)


def weighing(formula):
    return MINIMAL.replace("weight: 42", f"weight: {formula}")


def items(count):
    return "".join(f"    i{n}: {{weight: 0.5, xg: {n % 180}, kg: 10}}\n" for n in range(count))


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
TOO_MUCH = {
    "size": (MINIMAL + "#" * 5_000_000, "larger than the limit of 4 MB"),
    "nesting": (weighing("[" * 100_000), "nested deeper than the limit"),
    "aliases": (ALIASES, "counting each block reused"),
    "length": (weighing("1" + " + 1" * 5000), "longer than the limit"),
    "brackets": (weighing("(" * 2000 + "1" + ")" * 2000), "operations deep"),
    "exponent": (weighing("9^9^9"), "overflow"),
    "digits": (weighing("1e999999"), "too many digits"),
    "items": (MINIMAL + items(20_001), "over the limit of 20000 items"),
    "pixels": (MINIMAL.replace("project:", "project:\n  logo: big.png"), "million pixels"),
    "workbook": (
        MINIMAL.replace("weight: 42", "parts: big.xlsx"),
        "unpacked, it is over the limit",
    ),
}


@pytest.mark.parametrize("kind", TOO_MUCH)
@pytest.mark.slow
def test_past_a_limit(save, kind):
    text, cause = TOO_MUCH[kind]
    content = io.BytesIO()
    if kind == "pixels":
        Image.new("1", (14000, 14000)).save(content, "PNG")
        save(content.getvalue(), "big.png")
    if kind == "workbook":
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("xl/sharedStrings.xml", bytes(40_000_000))
        save(content.getvalue(), "big.xlsx")
    done = capped(save(text))
    assert (done.returncode, cause in done.stderr) == (2, True), done.stderr[-500:]
    assert len(done.stderr) < 1000


@pytest.mark.slow
def test_5000_items(save):
    done = capped(save(MINIMAL.replace("  outfit:\n", "  outfit:\n" + items(5000))))
    assert "2724.20" in done.stdout  # 5000 × 0.5 t, the cranes and the paint.


@pytest.mark.slow
def test_a_chain_of_2000_references_in_reverse_order(estimate):
    chain = "".join(f"  v{n}: v{n + 1} + 1\n" for n in range(2000)) + "  v2000: 0\n"
    result = estimate("cargo.weight=v0", text=MINIMAL.replace("values:\n", "values:\n" + chain))
    assert item(result, "cargo").weight == 2000
    assert html_of(result).count('class="equation"') > 2000
