"""What every deck needs: the permit, the lumber and hardware, and the deck boards."""

from typing import Any

from wizard.guides.us_deck.choices import Choices
from wizard.guides.us_deck.site import Deck, Site
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN
from wizard.rules.dca6.details import treatments
from wizard.rules.irc.spans import board_span
from wizard.units import listed

NATURALLY_DURABLE = ("redwood", "western-cedar")
_BOARD_KEYS = ("framing.joist_spacing", "framing.decking", "framing.decking_direction")


def record_site(interview: Interview, site: Site) -> None:
    if site.load and site.soil:
        needs = ("site.snow_load", "site.soil_bearing")
        interview.item("site.department", "confirm", needs=needs, load=site.load, soil=site.soil)
    interview.item("site.permit", needs=())
    interview.item("finish.inspection", needs=())


def species_name(interview: Interview, species: str) -> str:
    return interview.guide.questions["framing.species"].show(species)


def record_materials(interview: Interview, site: Site, deck: Deck, choices: Choices) -> None:
    needs = ("framing.species",)
    if choices.species == UNKNOWN:
        interview.item("lumber.any", needs=needs)
    elif choices.species in NATURALLY_DURABLE:
        interview.item("lumber.durable", needs=needs, species=species_name(interview, choices.species))
    else:
        levels = [f"{name} {float(pcf):.2f}" for name, pcf in treatments(choices.species).items()]
        name = species_name(interview, choices.species)
        interview.item("lumber.treated", needs=needs, species=name, levels=listed(levels, "or"))
    metal = {True: "stainless", False: "galvanized", None: "either"}[site.salt_water]
    interview.item(f"metal.{metal}", needs=("site.salt_water",))
    interview.item("metal.standards", needs=())
    _record_boards(interview, choices)
    if deck.beside_house:
        interview.item("decking.door", needs=("deck.attached", "deck.near_house"))


def _record_boards(interview: Interview, choices: Choices) -> None:
    most = board_span(choices.decking == "2x6", choices.diagonal)
    fields: dict[str, Any] = {
        "boards": choices.decking,
        "way": interview.text("way.diagonal" if choices.diagonal else "way.square"),
        "spacing": choices.spacing,
        "limit": most,
    }
    if choices.decking == "composite":
        interview.item("decking.maker", "confirm", needs=_BOARD_KEYS, **fields)
        return
    if choices.spacing > most:
        interview.item("decking.thin", "fail", needs=_BOARD_KEYS, **fields)
        interview.outcome.remedy["framing.joist_spacing"] = str(most)
    else:
        interview.item("decking.span", "pass", needs=_BOARD_KEYS, **fields)
    interview.item("decking.fix", needs=_BOARD_KEYS)
