"""The guides: which question comes next, in plain Python. Each is imported only when it is used."""

from importlib import import_module

from wizard.errors import InputError, quoted
from wizard.interview.guide import Guide
from wizard.units import listed

NAMES = ("nz-deck", "us-deck", "nz-house")


def load_guide(name: str) -> Guide:
    folded = "-".join(name.lower().replace("_", " ").split())
    if folded not in NAMES:
        raise InputError(f"There is no guide called {quoted(name)}. Choose {listed(NAMES, 'or')}.")
    guide: Guide = import_module(f"wizard.guides.{folded.replace('-', '_')}").GUIDE
    return guide
