"""The two keys that say what a session file is."""

from typing import Annotated

from pydantic import BaseModel, BeforeValidator, Field, ValidationError

from wizard.errors import InputError, quoted
from wizard.interview.answers import FORMAT, Answers

_FIXES = {
    "format": f"Put format = {FORMAT} on the first line.",
    "guide": 'Put a line such as guide = "nz-deck" above the first [heading].',
}


class Header(BaseModel):
    format: Annotated[int, BeforeValidator(lambda raw: None if isinstance(raw, bool) else raw), Field(ge=1)]
    guide: str


def read_header(answers: Answers) -> Header:
    raw = {name: answers.get(name) for name in _FIXES}
    try:
        header = Header.model_validate(raw)
    except ValidationError as error:
        name = str(error.errors()[0]["loc"][0])
        fault = f"it has no {name}" if raw[name] is None else f"{name} cannot be {quoted(raw[name])}"
        raise InputError(f"{fault}. {_FIXES[name]}") from None
    if header.format > FORMAT:
        raise InputError(
            f"it has format {header.format}, from a newer deckwizard, and this one reads format {FORMAT}. "
            "Update deckwizard to open it. The file has not been changed."
        )
    return header
