"""The words that were not used, and a warning for any that could overturn the verdict."""

import difflib
from collections.abc import Iterator

from wizard.errors import BadAnswer
from wizard.guides.nz_site import find_town
from wizard.helpline.one_line.choices import LOAD, SLOPE
from wizard.helpline.one_line.moods import is_thing
from wizard.helpline.one_line.notes import Notes
from wizard.helpline.one_line.tokens import Mood, Token
from wizard.helpline.one_line.vocabulary import phrases, words

_GLUE = ("filler", "is", "with", "and", "but", "or", "to", "from", "by", "yes")
# Listed only as part of a longer phrase.
_QUIET = (*_GLUE, "deck", "house", "topic", "member", "nearly", "over", "under", "plural")


def _is_load(token: Token) -> bool:
    return token.tag == "fact" and token.value.get(LOAD, "none") != "none"


def _is_misspelt_load(token: Token) -> bool:
    if token.tag != "word" or len(token.text) < 4:
        return False
    listings = words()["facts"][LOAD]
    loads = [name for answer in ("spa", "roof", "vehicle") for name in phrases(listings[answer])]
    return bool(
        difflib.get_close_matches(token.text, [name for name in loads if name[0] == token.text[0]], 1, 0.8)
    )


def may_be_heavy(token: Token) -> bool:
    """Whether it hints at a load or a danger that the caller has not ruled out."""
    return token.mood is not Mood.NEGATED and (
        token.tag == "danger" or _is_load(token) or _is_misspelt_load(token)
    )


def unused_runs(tokens: list[Token], guide: str) -> Iterator[list[Token]]:
    run: list[Token] = []
    for token in [*tokens, None]:
        if token and not token.used and token.tag != "break" and (token.tag, token.value) != ("place", guide):
            run.append(token)
            continue
        if any(each.tag not in _QUIET and each.value != "from_house" for each in run):
            kept = [at for at, each in enumerate(run) if each.tag not in _GLUE]
            yield run[kept[0] : kept[-1] + 1]
        run = []


def text_of_run(line: str, run: list[Token]) -> str:
    return line[run[0].start : run[-1].end]


def warn_of(notes: Notes, run: list[Token], answered: set[str]) -> None:
    live = [token for token in run if token.mood is not Mood.NEGATED]
    slopes = [t for t in run if (t.tag == "slope" and t in live) or (t.tag == "fact" and SLOPE in t.value)]
    if any(map(may_be_heavy, run)):
        notes.caution("unused.danger", run)
    elif notes.cautioned.intersection(run):
        return
    elif "deck.attached" not in answered and any(token.tag == "apart" for token in run):
        notes.caution("unused.apart", run)
    elif slopes and SLOPE not in answered:
        notes.caution("unused.slope", run)
    elif any(token.value == "snow" or token.unit in ("psf", "load_or_slope") for token in live):
        notes.caution("unused.load", run)
    elif any(token.tag == "amount" for token in run) and _touches_member(run):
        notes.caution("unused.framing", run)
    elif (
        any(token.tag == "by" for token in live)
        and not any(is_thing(t) or t.markers for t in run)
        and "deck.width" in answered
    ):
        notes.caution("unused.size", run)
    elif notes.is_metric and any(token.tag == "soil" for token in live):
        notes.doubt("unused.soil", run)
    elif (
        notes.is_metric and run[0].beside(-1, ()).text == "in" and all(t.tag in ("word", "town") for t in run)
    ):
        _query_town(notes, run)


def _touches_member(run: list[Token]) -> bool:
    return any(token.value in ("joist", "beam") or token.text.startswith("span") for token in run)


def _query_town(notes: Notes, run: list[Token]) -> None:
    name = text_of_run(notes.line, run)
    try:
        find_town(name)
    except BadAnswer as error:
        if any(token.tag == "word" for token in run) and (error.suggestion or name.istitle()):
            notes.doubts.append(str(error))
