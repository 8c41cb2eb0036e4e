"""A chapter for each group of the lightship."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, Table, flow, phrase
from reportgen.document.views.context import Context
from reportgen.document.views.items import item_section
from reportgen.document.views.moments import moments
from reportgen.document.views.symbols import table_of
from reportgen.estimate.cells import GroupWorking
from reportgen.estimate.keys import NET, Holder
from reportgen.estimate.ratios import percent
from reportgen.vessel.model.items import Group
from reportgen.vessel.model.names import GROUP_NAMES

_USUAL = ("structure", "machinery", "outfit")


@dataclass(frozen=True)
class GroupChapter:
    """`usual` is its kind, if that has an opening sentence. `share` is of the net lightship."""

    group: Group
    key: Holder
    title: Content
    usual: str
    sections: Content
    share: float | None
    table: Table | None
    turns: tuple[int, int]


def group_chapters(context: Context) -> list[GroupChapter]:
    return [_chapter(context, each) for each in context.estimate.groups_of("lightship")]


def _chapter(context: Context, work: GroupWorking) -> GroupChapter:
    group, several = work.group, len(work.items) > 1
    built_in = group.kind in _USUAL and group.name == GROUP_NAMES[group.kind][0]
    usual = group.kind if group.kind in _USUAL and several and not group.note else ""
    return GroupChapter(
        group,
        work.key,
        phrase("groups.TITLES", group.kind) if built_in else group.name,
        usual,
        flow(*(item_section(context, each) for each in work.items)),
        percent(context.q[work.key.weight], context.q[NET.weight]),
        moments(context, [work], work.key, phrase("tables.total"), table_of(work.key))
        if several
        else None,
        (
            context.turn("group", 2) if usual else 0,
            context.turn("group summary", 2) if several else 0,
        ),
    )
