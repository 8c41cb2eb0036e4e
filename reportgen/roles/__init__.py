"""Indexes all the roles: the categories of weight items (hull, fuel…) and of their groups."""

from reportgen.roles import deadweight, groups, lightship

ROLES = {role.id: role for role in (*lightship.ROLES, *deadweight.ROLES)}
GROUP_ROLES = {role.id: role for role in groups.ROLES}

# The roles whose id, given to an item or a group, also supplies its name and its subscript.
BUILT_IN_ITEMS = {id: role for id, role in ROLES.items() if role.subscript}
BUILT_IN_GROUPS = {id: role for id, role in GROUP_ROLES.items() if role.subscript}
