"""Build the shapes of the deckhouses, with their windows, funnel and mast."""

from reportgen.figures.geometry import Point, midpoints, mirrored, rectangle, rounded, span_at
from reportgen.figures.ship.hull import Hull
from reportgen.figures.ship.shapes import Shape, shapes
from reportgen.figures.ship.tiers import Tier, Tiers


def houses_in_profile(hull: Hull, tiers: Tiers) -> tuple[Shape, ...]:
    drawn = _mast(hull, max(tiers.houses, key=lambda t: t.roof)) if tiers.houses else ()
    for tier in tiers.houses:
        wall = _wall(hull, tier)
        drawn += shapes("house", wall) + shapes("glass", *_windows(hull, tier, wall))
    drawn += shapes("house", *(rectangle(t.aft, t.floor, t.fore, t.roof) for t in tiers.casings))
    for tier in tiers.funnels:
        drawn += _funnel(hull, tier)
    return drawn


def houses_in_plan(hull: Hull, tiers: Tiers) -> tuple[Shape, ...]:
    drawn: tuple[Shape, ...] = ()
    for tier in sorted((*tiers.casings, *tiers.houses), key=lambda t: t.roof):
        rake = 0.0 if tier in tiers.casings else hull.look.rakes[1]
        drawn += shapes("house", _footprint(hull, tier, 0.2 * rake + 0.12 if rake else 0.0))
    for tier in tiers.funnels:
        half = tier.breadth / 2
        side = [(tier.aft, 0), (tier.aft, half), (tier.fore, half), (tier.fore, 0)]
        drawn += shapes("funnel", *(mirrored(rounded(side, 0.7 * half), y) for y in tier.sides))
    return drawn


def _roof_setbacks(hull: Hull, tier: Tier) -> tuple[float, float]:
    """Return how many metres a deckhouse's roof is set in from its floor at the (rear, front)."""
    aft, fore = (min(rake * tier.height, 0.3 * tier.length) for rake in hull.look.rakes)
    return aft, fore


def _wall(hull: Hull, tier: Tier) -> list[Point]:
    aft, fore = _roof_setbacks(hull, tier)
    roof = [(tier.aft + aft, tier.roof), (tier.fore - fore, tier.roof)]
    corners = [(tier.aft, tier.floor), *roof, (tier.fore, tier.floor)]
    if hull.look.window == "band":
        return rounded(corners, 0.5 * hull.storey)
    if tier.windows == "bridge" and hull.look.bow == "round":
        # A tug's wheelhouse leans outwards, to look down on the deck all round.
        tuck, sill = 0.07 * tier.length, tier.floor + 0.4 * tier.height
        side = [(tuck, tier.floor), (tuck, sill), (0.0, tier.roof - tuck), (tuck, tier.roof)]
        return [(tier.aft + x, z) for x, z in side] + [(tier.fore - x, z) for x, z in side[::-1]]
    return corners


def _windows(hull: Hull, tier: Tier, wall: list[Point]) -> list[list[Point]]:
    if tier.windows == "none":
        return []
    storey = hull.storey
    rows = min(20, max(1, round(tier.height / storey)))
    pitch = tier.height / rows
    panes: list[list[Point]] = []
    for row in range(rows):
        bridge = tier.windows == "bridge" and row == rows - 1
        low, high = (0.45, 0.8) if bridge else (0.48, 0.72)
        if hull.look.window == "band":
            low, high = 0.38, 0.74
        sill, head = (tier.floor + pitch * (row + share) for share in (low, high))
        (aft, fore), (aft_head, fore_head) = span_at(wall, sill), span_at(wall, head)
        frame = min(0.12 * storey, 0.05 * tier.length)
        if hull.look.window == "band":
            start = max(aft, aft_head) + 0.1 * tier.length
            slant = min(1.6 * (head - sill), 0.1 * tier.length)
            ends = [(fore - 3 * frame, sill), (fore_head - 3 * frame, head)]
            panes.append([(start, sill), *ends, (start + slant, head)])
            continue
        start, end = max(aft, aft_head) + frame, min(fore, fore_head) - frame
        if bridge:
            start = max(start, end - 7 * storey)
        if end <= start:
            continue
        count = min(70, max(1, round((end - start) / (storey * (0.5 if bridge else 0.95)))))
        half = (end - start) / count * (0.41 if bridge else 0.17)
        panes += [rectangle(x - half, sill, x + half, head) for x in midpoints(start, end, count)]
    return panes


def _funnel(hull: Hull, tier: Tier) -> tuple[Shape, ...]:
    lean = min(0.45 * tier.length, tier.height * (0.1 + 0.6 * hull.look.rakes[1]))
    top_aft, top_fore = tier.aft + 0.1 * lean, tier.fore - lean
    foot = [(tier.aft, tier.floor), (tier.fore, tier.floor)]
    body = [*foot, (top_fore, tier.roof), (top_aft, tier.roof)]
    low, high = (tier.floor + share * tier.height for share in (0.62, 0.8))
    band = [(x, low) for x in span_at(body, low)] + [(x, high) for x in span_at(body, high)[::-1]]
    bore, reach = 0.09 * (top_fore - top_aft), min(0.14 * tier.height, 0.4 * hull.storey)
    pipes = (
        rectangle(x - bore, tier.roof, x + bore, tier.roof + reach)
        for x in midpoints(top_aft + bore, top_fore - bore, 2)
    )
    return shapes("gear", *pipes) + shapes("funnel", body) + shapes("house", band)


def _mast(hull: Hull, top: Tier) -> tuple[Shape, ...]:
    aft, fore = _roof_setbacks(hull, top)
    x = top.aft + aft + (top.length - aft - fore) * 0.56
    height = hull.look.mast * hull.storey
    lean = -0.16 * hull.look.rakes[1]

    def at(along: float, up: float) -> Point:
        return x + (along + lean * up) * height, top.roof + up * height

    post = [at(-0.09, 0), at(0.06, 0), at(0.015, 0.72), at(-0.02, 0.72)]
    spars = (
        [at(0, 0.72), at(0, 1)],
        [at(-0.13, 0.62), at(0.13, 0.62)],
        [at(0, 0.32), at(0.2, 0.32), at(0.2, 0.39)],
        [at(0.1, 0.39), at(0.3, 0.39)],
    )
    return shapes("spar", *spars) + shapes("house", post)


def _footprint(hull: Hull, tier: Tier, nose: float) -> list[Point]:
    """Return the polygon of one deckhouse level seen from above, kept within the deck's edge.

    Its front is rounded over a length of `nose` times its breadth.
    """
    reach = min(nose * tier.breadth, 0.4 * tier.length)
    shoulder = tier.fore - reach
    side = [(x, 1.0) for x in (tier.aft, *midpoints(tier.aft, shoulder, 24), shoulder)]
    if reach:
        front = (1 - (1 - n / 10) ** 2 for n in range(1, 11))
        side += [(shoulder + reach * t, (1 - t**2.4) ** 0.5) for t in front]
    return mirrored([(x, share * min(tier.breadth / 2, hull.half_breadth(x))) for x, share in side])
