"""Tries a builder's sizes as they are entered: draws the frame so far, and says at once what cannot work."""

from functools import partial

from wizard.design.shapes import Drawing
from wizard.guides.us_deck.advice import what_works
from wizard.guides.us_deck.briefing import framed
from wizard.guides.us_deck.choices import Choices, Job
from wizard.guides.us_deck.design import Design, Ledger
from wizard.guides.us_deck.failures import broken_rules
from wizard.guides.us_deck.posts import place_posts
from wizard.interview.interview import Interview


class Trial:
    def __init__(self, interview: Interview, job: Job, choices: Choices) -> None:
        self._interview, self._job = interview, job
        self._told: set[str] = set()
        self._advice = ""
        self._possible = not self._faults(choices)[1]  # If no frame at all would do, no size is to blame.

    def take(self, choices: Choices) -> None:
        design, broken = self._faults(choices)
        new = [text for rule, text in broken.items() if rule not in self._told]
        if design and new and self._possible:
            advice = what_works(self._interview, design.brief, next(iter(broken))).sentence
            name = "size.still_fails" if self._told else "size.fails"
            self._interview.say(name, reason=" ".join(new), advice=advice * (advice != self._advice))
            self._told, self._advice = self._told | broken.keys(), advice

    def _faults(self, choices: Choices) -> tuple[Design | None, dict[str, str]]:
        design = framed(self._job, choices)
        if design is None:
            return None, {}
        self._interview.outcome.draw_plan = partial(self._draw, design)
        return design, broken_rules(self._interview, design)

    def _draw(self, design: Design) -> Drawing:
        from wizard.guides.us_deck.plan import framing_plan

        if design.brief.ledger:
            design.ledger, chimney = Ledger(design.frame.ledger_size, None), self._job.chimney
            design.opening = chimney if chimney and chimney.reach < design.frame.layout.spans[0] else None
        if design.site.soil:
            design.posts = tuple(place_posts(design, design.site.soil))
        return framing_plan(design, "Framing plan so far")
