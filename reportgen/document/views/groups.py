"""Prepares the report's chapter for each group of the lightship."""

from dataclasses import dataclass

from reportgen.document.views.content import Content, phrase
from reportgen.document.views.context import Context
from reportgen.document.views.item_tables import group_body
from reportgen.estimate.cells import GroupWorking
from reportgen.estimate.keys import NET, Holder
from reportgen.estimate.ratios import percent
from reportgen.roles.groups import MACHINERY, OUTFIT, STRUCTURE
from reportgen.vessel.model.items import Group


@dataclass(frozen=True)
class GroupChapter:
    """The data for the report's chapter on one group of weight items, such as the structure.

    `usual` names its standard opening sentence, if any. `share` is its % of the empty ship's weight
    before margins. With several items, `main` is the heaviest one's name and % of the group.
    """

    group: Group
    key: Holder
    title: Content
    usual: str
    sections: Content
    share: float | None
    main: tuple[str, float | None] | None
    is_listed: bool  # Its table is all that it has.


def group_chapters(context: Context) -> list[GroupChapter]:
    return [_chapter(context, each) for each in context.estimate.groups_of("lightship")]


def _chapter(context: Context, work: GroupWorking) -> GroupChapter:
    group, several, q = work.group, len(work.items) > 1, context.q
    usual = group.role.id if group.is_stated_as(STRUCTURE, MACHINERY, OUTFIT) else ""
    main = max(work.items, key=lambda each: context.estimate[each.key.weight])
    return GroupChapter(
        group,
        work.key,
        phrase("groups.TITLES", usual) if usual and group.name == group.role.name else group.name,
        usual if several and not group.note else "",
        group_body(context, work),
        percent(q[work.key.weight], q[NET.weight]),
        (main.item.name, percent(q[main.key.weight], q[work.key.weight])) if several else None,
        all(each.key in context.listed for each in work.items),
    )
