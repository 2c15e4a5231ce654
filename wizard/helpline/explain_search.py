"""From what a person typed to the entries that answer it."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from wizard.errors import InputError, quoted
from wizard.helpline.explain_citations import BULLETIN, Citation, citations_in, without_publications
from wizard.helpline.explain_glossary import Entry, Word, abroad, by_citation, by_word, entries
from wizard.helpline.explain_words import closest, key_of, words_of

_FILLER = re.compile(
    "a|an|the|what|whats|is|are|does|do|mean|means|meaning|meant|by|of|in|for|to|about|explain|define"
    "|definition|tell|me|please|clause|section|rules?|requirements?|term|word"
)
_COUNTRY = {
    "nz": re.compile(r"\b(?:nz|new zealand|kiwi)\b"),
    "us": re.compile(r"\b(?:(?<!tell )us|usa|u\.s\.?a?|united states|american?(?! wood))\b"),
}
_LONGEST_TERM = 5  # words
_MOST_OFFERED = 6


class Found(NamedTuple):
    entries: list[Entry]  # two, where each country has its own account
    note: str = ""  # how the words were taken, unless they were the entry's name


def search(typed: str, country: str) -> Found:
    text = typed.lower()
    if found := _by_word(words_of(text), country):
        return found
    for code, pattern in _COUNTRY.items():
        if pattern.search(text):
            country, text = code, pattern.sub(" ", text)
    words = _without_filler(text)
    if citations := citations_in(text) or citations_in(" ".join(words)):
        return _by_citation(citations)
    # "DCA 6, Joist hangers" asks about hangers, in the United States.
    if (rest := _without_filler(without_publications(text))) and rest != words:
        country = "us" if re.search("dca|irc", text) else "nz"
    found = (
        _by_word(words, country)
        or _by_word(rest, country)
        or _by_slip(rest, country)
        or _by_part(typed, rest, country)
    )
    if not found:
        raise InputError(_no_entry(quoted(typed), _nearest_terms(rest, country)))
    return found


def spotted(words: list[str], country: str, everyday: bool = False) -> list[Word]:
    """The terms in a sentence, in order. "Anchor pile" is one term, and not "pile" as well."""
    found, start = [], 0
    while start < len(words):
        for size in range(min(_LONGEST_TERM, len(words) - start), 0, -1):
            known = by_word().get(key_of(words[start : start + size]), ())
            fitting = [w for w in known if _holds_in(w.entry, country) and (everyday or not w.everyday)]
            if fitting:
                found.append(fitting[0])
                break
        start += size
    return found


def cited(citation: Citation) -> list[Citation]:
    """The glossary's citations with that very number. The bulletin's count only when it is named."""
    return sorted(
        (
            known
            for known in by_citation()
            if known.number == citation.number
            and citation.kind in ("", known.kind)
            and (citation.publication or known.publication.replace(BULLETIN, "?")) == known.publication
        ),
        key=lambda known: known.kind != "clause",
    )


def _without_filler(text: str) -> list[str]:
    """Only at the ends, so that "Sheet A" and "point of view" would keep their words."""
    words = words_of(text)
    for end in (0, -1):
        while words and _FILLER.fullmatch(words[end]) and key_of(words) not in by_word():
            del words[end]
    return words


def _holds_in(entry: Entry, country: str) -> bool:
    return not country or entry.country in ("", country)


def _choose(known: list[Word], country: str) -> list[Entry]:
    if local := [word.entry for word in known if _holds_in(word.entry, country)]:
        return list(dict.fromkeys(local))
    return [abroad(known[0].entry) or known[0].entry]


def _by_word(words: list[str], country: str) -> Found | None:
    key = key_of(words)
    if key not in by_word() or citations_in(" ".join(words)):
        return None
    known = by_word()[key]
    chosen = _choose(known, country)
    if any(key_of(words_of(entry.name)) == key for entry in chosen):
        return Found(chosen)
    word = quoted(known[0].spelling)
    if all(other.entry != chosen[0] for other in known):
        return Found(chosen, f"For {word}, this guide says {_names(chosen)}.")
    return Found(chosen, f"{word} comes under {_names(chosen)}.")


def _by_slip(words: list[str], country: str) -> Found | None:
    near = [by_word()[key] for key in closest(key_of(words), by_word())]
    near = [known for known in near if any(_holds_in(word.entry, country) for word in known)] or near
    # A slip more likely hides an entry's own name than another word for it.
    near = [known for known in near if known[0].spelling == known[0].entry.name] or near
    if len({known[0].entry for known in near}) != 1:
        return None
    meant = near[0][0].spelling
    if found := _by_word(words_of(meant), country):
        return found._replace(note=f"I took {quoted(' '.join(words))} for {quoted(meant)}. {found.note}")
    return None


def _by_part(typed: str, words: list[str], country: str) -> Found | None:
    """A question such as "how deep is an anchor pile?"."""
    terms = spotted(words, country) or spotted(words, "") or spotted(words, country, everyday=True)
    if not terms:
        return None
    best = max(terms, key=lambda word: len(word.spelling.split()))
    chosen = _choose(by_word()[key_of(words_of(best.spelling))], country)
    others = [word.entry for word in terms if word.entry not in chosen][:3]
    note = f"No entry for all of {quoted(typed)}, so here is {_names(chosen)}."
    return Found(chosen, f"{note} Try also {_names(others)}." if others else note)


def _by_citation(citations: list[Citation]) -> Found:
    for citation in citations:
        if not cited(citation):
            raise InputError(_no_entry(str(citation), _nearest_citations(citation)))
    first, *others = (known for citation in citations for known in cited(citation))
    entry = by_citation()[first]
    named = str(first._replace(publication="")) == entry.name
    notes = [] if named else [f"{first} comes under {_names([entry])}."]
    if elsewhere := [
        str(other._replace(publication="")) for other in others if by_citation()[other] != entry
    ]:
        notes.append(f"See also {', '.join(elsewhere[:_MOST_OFFERED])}.")
    return Found([entry], " ".join(notes))


def _nearest_citations(asked: Citation) -> list[str]:
    def distance(known: Citation) -> tuple[bool, bool, int, int]:
        return (
            known.number.lstrip("r") != asked.number.lstrip("r"),
            known.kind != (asked.kind or "clause") or known.publication == BULLETIN != asked.publication,
            -max(n for n in range(len(known.number) + 1) if asked.number.startswith(known.number[:n])),
            abs(len(known.number) - len(asked.number) + 1),
        )

    nearest = sorted(by_citation(), key=distance)[:3]
    return [f"{known} ({by_citation()[known].title or by_citation()[known].name})" for known in nearest]


def _nearest_terms(words: list[str], country: str) -> list[str]:
    """Terms that look like the words, then those that hold them, then those whose account does."""
    key = key_of(words)
    keys = closest(key, by_word(), spare=1) if key else []
    keys += [known for known in by_word() if len(key) > 2 and key in known]
    keys += [known for word in words[:20] for known in closest(key_of([word]), by_word())]
    near = [word.entry for known in keys for word in by_word()[known]]
    near += [entry for entry in entries() if len(key) > 3 and " ".join(words) in entry.text.lower()]
    near.sort(key=lambda entry: not _holds_in(entry, country))
    return list(dict.fromkeys(entry.name for entry in near))[:_MOST_OFFERED]


def _no_entry(asked: str, nearest: list[str]) -> str:
    offer = f" Nearest: {'; '.join(nearest)}." if nearest else ""
    return f'There is no entry for {asked}.{offer} Look up "terms" for the whole list.'


def _names(chosen: Iterable[Entry]) -> str:
    return " and ".join(dict.fromkeys(f'"{entry.name}"' for entry in chosen))
