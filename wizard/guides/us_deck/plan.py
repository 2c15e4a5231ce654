"""The framing plan, with the house at the top."""

from itertools import pairwise

from wizard.design.shapes import Drawing, Role
from wizard.guides.us_deck.design import Design, Stair
from wizard.guides.us_deck.drawing import Sketch
from wizard.guides.us_deck.frame import Brief
from wizard.guides.us_deck.members import guard_runs, joist_lines, members
from wizard.guides.us_deck.outline import outline
from wizard.rules.irc.lumber import PLY
from wizard.rules.irc.stairs import TREAD
from wizard.units import inches

_ROLES = {"ledger": Role.LEDGER, "beam": Role.BEAM, "header": Role.BEAM}
_HOLD_DOWN_IN = 6  # how far along its joist the symbol sits


def framing_plan(design: Design, title: str = "Framing plan") -> Drawing:
    brief, frame = design.brief, design.frame
    sketch = outline(brief.width, brief.projection, design.deck.beside_house, design.setback)
    if chimney := design.standoff:
        sketch.box(Role.HOUSE, chimney.left, -chimney.reach, chimney.right, -PLY, "chimney")
        sketch.dimension("right", -chimney.reach, 0, 1)
    if opening := design.opening or design.notch:
        sketch.box(Role.HOUSE, opening.left, -PLY, opening.right, opening.reach - PLY, "chimney")
        for start, end in pairwise((0, opening.left, opening.right, brief.width)):
            sketch.dimension("top", start, end, 1)
    for member in sorted(members(design), key=lambda member: member.along):
        role = _ROLES.get(member.use, Role.JOIST)
        # A beam is one heavy line; each ply of a trimmer is drawn.
        plies = 1 if member.along else member.plies
        for at in (member.at + (ply - (plies - 1) / 2) * PLY for ply in range(plies)):
            ends = (member.start, at, member.end, at) if member.along else (at, member.start, at, member.end)
            sketch.line(role, *ends)
    for start_point, end_point in guard_runs(design):
        sketch.line(Role.GUARD, *start_point, *end_point)
    if design.stair:
        _draw_stair(sketch, design.stair, brief)
    for brace in design.braces:
        x, y = brace.post.x, brace.post.y
        sketch.line(Role.BRACE, x, y, x + brace.along * brace.reach, y + brace.out * brace.reach)
    if design.ledger:
        lines = joist_lines(design)
        for x, _ in (lines[0], lines[-1]):
            sketch.mark(Role.HOLD_DOWN, x, _HOLD_DOWN_IN)
    for post in design.posts:
        sketch.mark(Role.PILE, post.x, post.y, post.id)
    for start, end in pairwise((0, *map(frame.post_x, range(frame.bays + 1)), brief.width)):
        sketch.dimension("bottom", start, end, 1)
    for start, end in pairwise((0, *(row.y for row in frame.rows), brief.projection)):
        sketch.dimension("right", start, end, 1)
    return sketch.drawing(title, _legend(design), _note(design))


def _note(design: Design) -> str:
    if design.brief.ledger:
        return "Measured from the ledger's face, to centers."
    free = "Build it free-standing, with no ledger. " * design.deck.beside_house
    return f"{free}Measured from the deck's back edge, to centers."


def _draw_stair(sketch: Sketch, stair: Stair, deck: Brief) -> None:
    def line(role: Role, *ends: tuple[float, float]) -> None:
        """Each end is across the stairs, then along them from the deck."""
        sketch.line(role, *stair.on_plan(deck, *ends[0]), *stair.on_plan(deck, *ends[1]))

    sketch.box(Role.STAIRS, *stair.on_plan(deck, 0, 0), *stair.on_plan(deck, stair.width, stair.length))
    for flight in stair.flights:
        for along in (flight.start + step for step in range(0, flight.run + 1, TREAD)):
            if 0 < along < stair.length:
                line(Role.STAIRS, (0, along), (stair.width, along))
    for across in (0, stair.width) if stair.guarded else ():
        line(Role.GUARD, (across, 0), (across, stair.length))
    for landing, origin in stair.landing_origins():
        for row in landing.frame.rows:
            line(Role.BEAM, (0, origin + row.y), (stair.width, origin + row.y))
        for post in landing.posts:
            sketch.mark(Role.PILE, *stair.on_plan(deck, post.x, origin + post.y), post.id)
    gap = (stair.width - PLY) / (stair.stringers.total - 1)
    for along, _ in stair.stringer_posts():
        for at in range(stair.stringers.total):
            sketch.mark(Role.ANCHOR_PILE, *stair.on_plan(deck, PLY / 2 + at * gap, along))


def _legend(design: Design) -> dict[Role, str]:
    frame, ledger, stair = design.frame, design.ledger, design.stair
    legend = {
        Role.JOIST: f"{frame.joist} joists at {design.brief.spacing} in",
        Role.BEAM: f"{frame.beam} {frame.style} beam" + f"; 2-{frame.joist} header" * bool(design.opening),
        Role.PILE: f"{frame.post} post",
        Role.ANCHOR_PILE: "4x4 post under a stringer",
        Role.BRACE: "knee brace",
        Role.HOLD_DOWN: "1,500 lb hold-down",
        Role.GUARD: "guard, 36 in high",
    }
    if ledger:
        fasteners = {"lag": "lags", "anchor": "anchors"}.get(design.house.fastener, "bolts")
        apart = f" at {ledger.spacing.value} in" if ledger.spacing else ""
        legend = {Role.LEDGER: f"{ledger.size} ledger, 1/2 in {fasteners}{apart}", **legend}
    if stair:
        legend[Role.STAIRS] = f"stairs, {stair.steps.risers} risers of {inches(stair.steps.riser)}"
        legend[Role.STAIRS] += "; stringers not checked" * (not design.stringers_checked)
    for landing in design.landings[:1]:
        legend[Role.BEAM] += f"; {landing.frame.beam} in the landing"
        legend[Role.PILE] += f"; {landing.frame.post} under the landing" * (landing.frame.post != frame.post)
    return legend
