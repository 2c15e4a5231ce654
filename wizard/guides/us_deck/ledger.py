"""The ledger's size and fasteners, or what a free-standing deck does instead."""

from wizard.design.checklist import State
from wizard.design.cited import Cited
from wizard.guides.us_deck.design import Design, Ledger
from wizard.guides.us_deck.frame import Brief, Picks
from wizard.guides.us_deck.house import House
from wizard.guides.us_deck.search import best_frame
from wizard.guides.us_deck.wording import length
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.dca6 import ledger as dca6
from wizard.rules.irc import ledger as irc
from wizard.rules.irc.spans import DEAD_LOAD, LONGEST_JOIST_SPAN
from wizard.units import inches, listed, plural, up


def ledger_reach(house: House) -> float:
    """The longest joist span that this wall's fasteners are listed for."""
    shallow = house.band == "2x8" and house.fastener == "washers"
    return dca6.LONGEST_ON_SHALLOW_BAND if shallow else LONGEST_JOIST_SPAN


def fastener_spacing(design: Design) -> Cited[int] | None:
    """The closest spacing of all the tables that apply. None where one of them has no row."""
    house, load, span = design.house, design.brief.load, design.frame.layout.spans[0]
    found = []
    if design.old_guide or house.rim != dca6.LUMBER_RIM:
        found.append(dca6.fastener_spacing(load, house.fastener, house.rim, span))
    found.append(irc.fastener_spacing(load, house.fastener, span))
    if house.band == "2x8" and house.fastener != "lag":
        found.append(dca6.shallow_band_spacing(load, house.fastener, span))
    listed_in = [cited for cited in found if cited]
    return min(listed_in, key=lambda cited: cited.value) if len(listed_in) == len(found) else None


def record_ledger(interview: Interview, design: Design) -> None:
    house, frame = design.house, design.frame
    if not house.takes_ledger:
        interview.result("ledger", None, ())
        if house.reason == UNKNOWN:
            _record_saving(interview, design)
        return
    anchored = house.fastener == "anchor"
    size = design.frame.ledger_size
    spacing = None if anchored else fastener_spacing(design)
    design.ledger = Ledger(size, spacing)
    fastener = "bolt" if house.fastener == "washers" else house.fastener
    apart = spacing.value if spacing else None
    interview.result("ledger", {"fastener": fastener, "spacing_in": apart, "size": size}, ())
    interview.outcome.facts["Ledger"] = f"{size}, {fastener}s" + (f" at {apart} in" if apart else "")
    if not anchored:
        _record_inspection(interview, house, size)
    interview.item("ledger.board", needs=(), size=size)
    if not anchored:
        _record_wood_wall(interview, design, size, spacing)
    elif not interview.outcome.referrals:  # Otherwise the load on the anchors is the engineer's to find.
        pounds = up((design.brief.load + DEAD_LOAD) * frame.layout.spans[0] / 24)
        interview.item("ledger.anchors", "confirm", needs=(), key=True, pounds=pounds)
    interview.item("ledger.hold_downs" + "_2009" * design.old_guide, needs=())
    if not anchored:
        interview.item("ledger.blocking", needs=())


def _record_inspection(interview: Interview, house: House, size: str) -> None:
    bolted = house.fastener != "lag"
    to_see = [interview.text(f"see.{name}", size=size) for name in ("sound", *house.unknowns)]
    again = interview.text("see.shallow") if "band" in house.unknowns and size == "2x8" and bolted else ""
    state: State = "confirm" if house.unknowns else "todo"
    interview.item("ledger.inspect", state, needs=(), things=listed(to_see), again=again)


def _record_wood_wall(interview: Interview, design: Design, size: str, spacing: Cited[int] | None) -> None:
    house = design.house
    lags = house.fastener == "lag"
    interview.item("ledger.flashing", needs=())
    if spacing:
        span = length(design.frame.layout.spans[0])
        fields = {"fasteners": fastener_words(interview, house), "spacing": spacing.value, "span": span}
        interview.item("ledger.spacing", cited=spacing, needs=(), key=True, **fields)
    top, bottom = irc.fastener_rows(size)
    if house.band == "2x8" and design.old_guide:
        bottom = dca6.SHALLOW_BOTTOM_ROW
    elif house.band == "2x8":
        interview.item("ledger.shallow_band", "confirm", needs=())
    interview.item("ledger.rows", needs=(), top=inches(top), bottom=inches(bottom))
    interview.item("ledger.lags" if lags else "ledger.bolts", needs=())
    if house.spacers:
        interview.item("ledger.spacers", needs=())


def fastener_words(interview: Interview, house: House) -> str:
    return interview.text(f"fastener.{house.fastener}")


def _record_saving(interview: Interview, design: Design) -> None:
    with_ledger: Brief = design.brief._replace(ledger=True, header=0)
    found = best_frame(with_ledger)
    if not found.works or found.frame.post_count >= design.frame.post_count:
        found = best_frame(with_ledger._replace(picks=Picks()))
    posts = design.frame.post_count - found.frame.post_count
    rows = len(design.frame.rows) - len(found.frame.rows)
    saved = [plural(count, thing) for count, thing in ((rows, "beam"), (posts, "post")) if count > 0]
    saving = listed(saved) if found.works and saved else interview.text("saving.little")
    interview.say("ledger.saving", saving=saving)
    interview.item("free.saving", "confirm", needs=(), saving=saving)
