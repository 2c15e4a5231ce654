"""Whether the deck needs a guard, and what a bench does to it."""

from wizard.guides.us_deck.site import GROUND_KEYS, Deck
from wizard.guides.us_deck.wording import length
from wizard.interview.interview import Interview
from wizard.rules.irc import stairs as irc

FALL_KEYS = ("deck.fall", *GROUND_KEYS)


def record_guard(interview: Interview, deck: Deck) -> bool:
    """Gives whether one is needed. A deck that is itself over the limit needs one whatever the fall."""
    measured = deck.fall is not None and interview.known(FALL_KEYS)
    drop = deck.fall if measured else deck.height
    if drop is None:
        return False
    required = irc.guard_required(drop)
    if measured or required:
        interview.result("guard_required", required, ())
        interview.outcome.facts["Guard"] = "needed" if required else "not needed"
        interview.say("guard.needed" if required else "guard.none")
        if required:
            interview.item("guard.needed", needs=(), key=True, drop=length(drop))
            for name in ("guard.infill", "guard.posts"):
                interview.item(name, needs=())
        else:
            interview.item("guard.none", "pass", needs=(), drop=length(drop))
    return required


def ask_bench(interview: Interview) -> None:
    if interview.ask("guard.bench"):
        interview.item("guard.bench", needs=("guard.bench",))
        interview.item("guard.tall", "confirm", needs=("guard.bench",))
