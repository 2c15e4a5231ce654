"""The site's wind zone, earthquake zone, soil and ground."""

from typing import NamedTuple

from wizard.guides.nz_site import SITE_KEYS, Site, ask_site, confirm_town
from wizard.interview.interview import Interview
from wizard.interview.question import UNKNOWN

WIND_KEY = "site.wind_zone"
WORST_WIND_ZONE = "extra-high"


class HouseSite(NamedTuple):
    wind_zone: str | None  # None beyond Extra High
    shaking: Site


def ask_house_site(interview: Interview) -> HouseSite:
    wind = interview.ask(WIND_KEY)
    if wind == UNKNOWN:
        interview.say("wind.unknown")
        interview.item("site.wind", "confirm", needs=[WIND_KEY])
    elif wind == "specific":
        interview.refer("beyond.wind", needs=[WIND_KEY])
    shaking = ask_site(interview)
    confirm_town(interview, shaking)
    if not shaking.zone_known:
        interview.item("site.zone", "confirm", needs=SITE_KEYS)
    if not shaking.soil_known:
        interview.item("site.soil", "confirm", needs=SITE_KEYS)
    ground = interview.ask("site.good_ground")
    if ground == UNKNOWN:
        interview.item("site.ground", "confirm", needs=())
    elif not ground:
        interview.refer("beyond.ground", needs=["site.good_ground"])
    return HouseSite({UNKNOWN: WORST_WIND_ZONE, "specific": None}.get(wind, wind), shaking)
