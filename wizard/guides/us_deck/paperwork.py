"""The sections, the post schedule, the set-out and the order."""

import math
from collections.abc import Sequence

from wizard.design import setout, takeoff
from wizard.design.documents import Material, Paperwork, Piece, Table
from wizard.guides.us_deck.design import Design
from wizard.guides.us_deck.general import NATURALLY_DURABLE, species_name
from wizard.guides.us_deck.hardware import hardware
from wizard.guides.us_deck.pieces import LONGEST_STOCK, POST_TRIM, STRINGER_ENDS, Treatments, cut_list
from wizard.guides.us_deck.sections import beam_section, cross_section
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.irc.footings import NEAR_HOUSE, footing_depth
from wizard.units import feet_inches, inches, up

_STOCK = takeoff.Stock(range(96, LONGEST_STOCK + 1, 24), 0.125, lambda long: f"{long / 12:g} ft", feet_inches)
_BOARD, _GAP = 5.5, 0.125
_SQUARE_WASTE, _DIAGONAL_WASTE, _CONCRETE_WASTE = 10, 15, 10
_BAG, _BAG_YIELD = "80 lb", 0.6
_STAIR_FOOTING = 12
_LEDGER_SPECIES = ("southern-pine", "douglas-fir-larch", "hem-fir")
_BOARDS = {
    "5/4": "5/4x6 deck boards",
    "2x6": "2x6 deck boards",
    "composite": "Composite boards, 5 1/2 in wide",
}


def paperwork(interview: Interview, design: Design) -> Paperwork:
    brief, choices = design.brief, design.choices
    pieces = cut_list(design, _treatments(interview, choices.species))
    waste = _DIAGONAL_WASTE if choices.diagonal else _SQUARE_WASTE
    decking = takeoff.decking_order(
        _BOARDS[choices.decking],
        [(brief.width, brief.projection), *_landing_boards(design)],
        board=_BOARD,
        gap=_GAP,
        waste_percent=waste,
        unit="ft",
        unit_length=12,
    )
    materials = (
        *(
            line._replace(unit="piece" if line.quantity == 1 else "pieces")
            for line in takeoff.timber_order(pieces, _STOCK, "Lumber")
        ),
        decking,
        *_concrete(design, pieces),
        *hardware(design, pieces, lambda deck: takeoff.board_rows(deck.brief.projection, _BOARD, _GAP)),
    )
    schedules = (_post_schedule(design), *_set_out(design), *_landing_schedule(design))
    drawings = (cross_section(design), beam_section(design))
    return Paperwork(drawings, schedules, tuple(pieces), materials, _allowances(design, waste))


def _landing_boards(design: Design) -> list[tuple[float, float]]:
    return [(design.stair.width, design.stair.landing)] * len(design.landings) if design.stair else []


def _treatments(interview: Interview, species: str) -> Treatments:
    name = "" if species == UNKNOWN else f" {species_name(interview, species)}"
    ledger = f"No. 2 treated{name if species in _LEDGER_SPECIES else ' Southern Pine or Hem-Fir'}"
    if species in NATURALLY_DURABLE:
        return Treatments(f"No. 2{name} heartwood", "No. 2 treated, ground contact", ledger)
    return Treatments(f"No. 2 treated{name}", f"No. 2 treated{name}, ground contact", ledger)


def _concrete(design: Design, pieces: Sequence[Piece]) -> list[Material]:
    holes = [
        (post.footing.value.round, post.depth) for deck in (design, *design.landings) for post in deck.posts
    ]
    stair_posts = sum(piece.use in ("stair post", "stringer post") for piece in pieces)
    holes += [(_STAIR_FOOTING, footing_depth(design.site.frost or 0, 0))] * stair_posts
    volume = sum(math.pi * (across / 2) ** 2 * depth for across, depth in holes) / 12**3
    return takeoff.concrete_order(
        "Concrete, 2,500 psi",
        volume,
        unit="cu ft",
        waste_percent=_CONCRETE_WASTE,
        bag=_BAG,
        bag_yield=_BAG_YIELD,
    )


def _post_schedule(design: Design) -> Table:
    near = [post.id for post in design.posts if design.deck.beside_house and post.y < NEAR_HOUSE]
    rows = tuple(
        (
            post.id,
            post.size,
            feet_inches(post.height),
            f"{up(post.area)} sq ft",
            f"{post.footing.value.round} in",
            f"{post.footing.value.square} in",
            f"{post.footing.value.thickness} in",
            inches(post.depth) + "*" * (post.id in near),
        )
        for post in design.posts
    )
    note = "Heights run from the top of the footing, at ground level, to the underside of the beam. "
    note += "A footing may be round or square, and its depth is to its base."
    note += " The frost depth is not known: go below it." * (design.site.frost is None)
    note += " * Within 5 ft of the house: go down to the level of its footing." * bool(near)
    columns = ("Post", "Size", "Height", "Carries", "Round", "Square", "Least thickness", "Depth")
    return Table("Post schedule", columns, rows, note)


def _landing_schedule(design: Design) -> list[Table]:
    if not design.stair or not design.landings:
        return []
    rows = tuple(
        (
            post.id,
            post.size,
            *map(feet_inches, (origin + post.y, post.x, post.height)),
            f"{post.footing.value.round} in",
            inches(post.depth),
        )
        for landing, origin in design.stair.landing_origins()
        for post in landing.posts
    )
    note = (
        "Out is level from the deck's edge, and across is from either side of the stairs, both to centers. "
    )
    note += "Heights allow for the lowest ground, so cut each post on site."
    return [
        Table(
            "Stair landing posts",
            ("Post", "Size", "Out", "Across", "Height", "Round footing", "Depth"),
            rows,
            note,
        )
    ]


def _set_out(design: Design) -> tuple[Table, Table]:
    pegs = [setout.Peg(post.id, post.x, post.y, post.height) for post in design.posts]
    corner = "the left end of the ledger's face" if design.ledger else "the deck's back left corner"
    outline = setout.Rectangle("Deck outline", 0, 0, design.brief.width, design.brief.projection)
    # A free-standing deck may stand well off the wall.
    axes = (
        ("Along the house", "Out from the ledger")
        if design.ledger
        else ("Along the back edge", "Out from it")
    )
    running = setout.running_dimensions(pegs, feet_inches, corner=corner, support="Post", axes=axes)
    return running, setout.diagonals([outline], pegs, feet_inches)


def _allowances(design: Design, waste: int) -> tuple[str, ...]:
    metal = (
        "stainless steel, grade 304 or 316" if design.site.salt_water else "hot-dip galvanized or stainless"
    )
    edges = "all four edges" if design.open_behind else "the three edges away from the house"
    allowances = [
        "Lumber is cut from 8 to 20 ft lengths with a 1/8 in saw cut, and joined only over supports. "
        "No spares are allowed for.",
        f"Posts are {POST_TRIM} in over length, to trim on site. "
        "They take caps; to notch them, add the beam's depth.",
        f"Deck boards are 5 1/2 in wide with 1/8 in gaps, over the whole outline, plus {waste}% waste.",
        f"Concrete fills round holes to ground level, plus {_CONCRETE_WASTE}% waste. "
        "Holes deeper than the schedule's, for frost or beside the house, take more.",
        f"Hardware is {metal}. Counts are exact, so round up to whole boxes. "
        "Nails for connectors and guards are extra.",
    ]
    if design.braces:
        allowances.append(
            "Knee braces are allowed for as 2x4 with a bolt at each end, until their size is confirmed."
        )
    if design.guarded:
        allowances.append(
            f"The guard is a plain wood one on {edges}: 4x4 posts, two 2x4 rails and a 2x6 cap."
        )
    if design.stair:
        allowances.append(
            f"Stringers are {STRINGER_ENDS} in over length. "
            f"Stair posts stand on {_STAIR_FOOTING} in round footings. Paving at the foot is not included."
        )
        if not design.stringers_checked:
            allowances.append(
                "The stringers and their posts are only an allowance until they are sized for snow."
            )
    return tuple(allowances)
