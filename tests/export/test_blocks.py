import dataclasses
import json
import re
import subprocess
import sys
from functools import cache

import pytest

from reportgen.document.cuaderno import cuaderno
from reportgen.document.model import Document
from reportgen.export.blocks import read_blocks
from reportgen.export.blocks.model import (
    Aside,
    Code,
    Figure,
    Heading,
    ItemList,
    Listing,
    NumberedEquation,
    Paragraph,
    Rule,
    Run,
    Section,
    Table,
    plain_text,
    walk,
)
from reportgen.review.verdict import verdict_of
from tests.support import example, png, words


@cache
def yacht():
    estimate = example("yacht")
    document = cuaderno(estimate, verdict_of(estimate), draft=True)
    return document, read_blocks(document)


def every(report, kind):
    return [block for block in walk(report.blocks) if isinstance(block, kind)]


def read(html):
    return read_blocks(Document(html, {}, {})).blocks


def text(words):
    return Paragraph((Run(words),))


def printed(value):
    """Return the text that a writer would print."""
    match value:
        case Run():
            return value.text
        case tuple():
            return "".join(map(printed, value))
        case NumberedEquation():
            return value.label
        case Figure():
            return printed(value.caption)
        case _ if dataclasses.is_dataclass(value):
            lead = getattr(value, "label", getattr(value, "number", ""))
            fields = (getattr(value, field.name) for field in dataclasses.fields(value))
            return lead + printed(tuple(fields))
    return ""


def test_every_word_is_kept_in_order():
    document, report = yacht()
    body = re.sub(r"<svg.*?</svg>", "", document.html.partition("<body>")[2], flags=re.DOTALL)
    ours, theirs = printed((report.cover, report.blocks)), words(body)
    assert re.sub(r"[\s.]", "", ours) == re.sub(r"[\s.]", "", theirs)


def test_metadata_and_cover(estimate, save):
    save(png(400, 100), "logo.png")
    ship = estimate("project={title: Buque, author: Ana, institution: Escuela, logo: logo.png}")
    report = read_blocks(cuaderno(ship, verdict_of(ship)))
    cover = report.cover
    assert (report.title, report.author) == ("Cuaderno 2. Buque", "Ana")
    assert report.subject == plain_text(cover.subject)
    assert (plain_text(cover.institution), plain_text(cover.title), cover.others) == (
        "Escuela",
        "Buque",
        (),
    )
    assert (cover.logo.width, cover.logo.height) == pytest.approx((226.8, 56.7), abs=0.1)
    assert cover.details.body[0].cells[1].blocks == (text("Ana"),)


def test_listings_name_the_headings_and_captions():
    _, report = yacht()
    contents, tables, figures = (
        [(entry.id, entry.number, plain_text(entry.title)) for entry in listing.entries]
        for listing in every(report, Listing)
    )
    for entries, targets in (
        (contents, [heading for heading in every(report, Heading) if heading.level < 3]),
        (tables, [table.caption for table in every(report, Table) if table.caption]),
        (figures, [figure.caption for figure in every(report, Figure)]),
    ):
        assert entries == [(each.id, each.number, plain_text(each.title)) for each in targets]


def test_equations_and_drawings_come_with_their_sources():
    document, report = yacht()
    equations = every(report, NumberedEquation)
    assert {each.id: each.equation for each in equations} == document.equations
    assert (equations[2].label, equations[2].number) == ("(3)", "3")
    assert all(part.markup in document.html and part.width for part in equations[0].parts)
    landscape = next(each for each in every(report, Section) if each.role == "landscape")
    sketch = landscape.blocks[1]
    assert sketch.image.drawing is document.drawings[sketch.caption.id]
    assert sketch.image.svg.width == pytest.approx(257 * 72 / 25.4)
    assert plain_text(sketch.caption.legend).startswith("Los números")


def test_markdown(estimate, save):
    save(png(), "foto.png")
    source = (
        "## Uno\n\n*a* **[b](https://example.org)**\\\n`c`\n\n3. tres\n   - punto\n\n> cita\n\n"
        "```\nx  y\n z\n```\n\n---\n\n![Foto](foto.png)"
    )
    ship = estimate(f"annexes={{Notas: {json.dumps(source)}}}")
    annex = read_blocks(cuaderno(ship, verdict_of(ship))).blocks[-1]
    _, heading, paragraph, *rest, figure = annex.blocks
    assert (annex.role, heading) == ("annex", Heading(4, "", "", (Run("Uno"),)))
    assert paragraph.runs == (
        Run("a", {"em"}),
        Run(" "),
        Run("b", {"strong"}, "https://example.org"),
        Run("\n"),
        Run("c", {"code"}),
    )
    assert rest == [
        ItemList(3, ((text("tres"), ItemList(None, ((text("punto"),),))),)),
        Aside("quote", (text("cita"),)),
        Code("x  y\n z"),
        Rule(),
    ]
    assert (figure.image.file.content, plain_text(figure.caption.title)) == (png(), "Foto")
    assert figure.image.width == pytest.approx(2 * figure.image.height)


def test_tables_are_rectangular():
    (table,) = read(
        '<table class="dense"><thead><tr><th colspan="2">a<th class="n">b'
        '<tbody><tr><td rowspan="2">c<td><p>d<p>e<tr class="total"><td>f</table>'
    )
    assert (table.roles, table.columns) == ({"dense"}, 3)
    assert [(c.span, c.roles, c.header) for c in table.head[0].cells] == [
        (2, set(), True),
        (1, {"n"}, True),
    ]
    assert table.body[0].cells[1].blocks == (text("d"), text("e"))
    assert [cell.blocks for cell in table.body[1].cells] == [(), (text("f"),), ()]
    assert table.body[1].roles == {"total"}


def test_a_brief_document_lists_only_its_contents():
    lists = "".join(
        f'<div class="{kind}"><h1>I</h1><ol><li><a href="#x">y</a></li></ol></div>'
        for kind in ("contents", "tables")
    )
    assert [each.kind for each in read(f'<div class="brief"><nav>{lists}</nav></div>')] == [
        "contents"
    ]


@pytest.mark.parametrize(
    "html",
    [
        "uno <x-y>dos</x-y>",
        "<dl><dt>uno<dd>dos</dl>",
        "<x-y><p>uno</p>dos</x-y>",
        "<table>uno<tr><td>dos</table>",
        "<table><caption>uno dos</caption></table>",
        "<ul>uno<li>dos</ul>",
        "<nav>uno<div class=contents>dos</div></nav>",
        '<figure><img src="a.png" alt="uno"><figcaption>dos</figcaption></figure>',
        '<div class="equation">uno <svg><text>dos</text></svg></div>',
        "</p>uno<!-- <svg> --><script>no</script><style>p {}</style> dos",
        "<span>" * 2000 + "uno dos",
    ],
    ids=lambda html: html[:20],
)
def test_unknown_markup_loses_no_text(html):
    assert printed(read(html)).replace(" ", "") == "unodos"


def test_nothing_heavy_is_imported():
    heavy = "{'matplotlib', 'docx', 'weasyprint', 'PIL'}"
    code = f"import sys, reportgen.export.blocks; assert not {heavy} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
