"""Tries a builder's sizes as they are entered, and says at once what cannot work."""

from wizard.guides.us_deck.advice import what_works
from wizard.guides.us_deck.briefing import framed
from wizard.guides.us_deck.choices import Choices, Job
from wizard.guides.us_deck.failures import broken_rules
from wizard.interview.interview import Interview


class Trial:
    def __init__(self, interview: Interview, job: Job, choices: Choices) -> None:
        self._interview, self._job = interview, job
        self._told: set[str] = set()
        self._advice = ""
        design = framed(job, choices)
        self._possible = design and not broken_rules(interview, design)  # Otherwise no size is to blame.

    def take(self, choices: Choices) -> None:
        design = framed(self._job, choices) if self._possible else None
        broken = broken_rules(self._interview, design) if design else {}
        new = [text for rule, text in broken.items() if rule not in self._told]
        if design and new:
            advice = what_works(self._interview, design.brief, next(iter(broken))).sentence
            name = "size.still_fails" if self._told else "size.fails"
            self._interview.say(name, reason=" ".join(new), advice=advice * (advice != self._advice))
            self._told, self._advice = self._told | broken.keys(), advice
