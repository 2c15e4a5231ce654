"""Turns a file's bytes into answers, or into a message that names the line and the fix."""

import codecs
import re
import stat
import tomllib
from pathlib import Path
from typing import Any

from wizard.errors import InputError, quoted
from wizard.interview.answers import Answers, fold_key

MOST_BYTES = 500_000
MOST_DEPTH = 12
MOST_KEYS = 500

_TOO_DEEP = f"it is nested more than {MOST_DEPTH} levels deep."
# tomllib's time and memory grow with the square of a dotted key's length.
_LONG_KEY = re.compile(
    r"""(?:^|[{,])[ \t]*+\[{0,2}(?:[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.){0,200}+"|'[^'\n]{0,200}+')[ \t]*+\.){100}""",  # noqa: E501
    re.MULTILINE,
)
_BARE_VALUE = re.compile(r"\s*([\w. -]+?)\s*[=:]\s*([^\"'\[{#\s][^#]*?)\s*(?:#.*)?")


def read_bytes(path: Path) -> bytes:
    try:
        if stat.S_ISDIR(path.stat().st_mode):
            raise InputError("it is a folder, not a session file.")
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except FileNotFoundError:
        raise InputError("there is no such file.") from None
    except OSError as error:
        raise InputError(f"it cannot be read ({error.strerror}).") from None
    if len(data) > MOST_BYTES:
        raise InputError(f"it is larger than {MOST_BYTES // 1000} kB, the limit for a session.")
    return data


def decode(data: bytes) -> str:
    """UTF-8, or what Windows editors save: UTF-16 and Windows-1252."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    raise InputError("it is not a text file. Save it as UTF-8 text.")


def parse(data: bytes) -> Answers:
    text = decode(data)
    if _LONG_KEY.search(text):
        raise InputError(_TOO_DEEP)
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explain(str(error), text)) from None
    except RecursionError:
        raise InputError(_TOO_DEEP) from None
    except ValueError:
        raise InputError("it holds a number that is far too long.") from None
    _check_shape(document, "", 0)
    return Answers(document)


def _check_shape(value: Any, key: str, depth: int) -> None:
    if depth > MOST_DEPTH:
        raise InputError(_TOO_DEEP)
    if isinstance(value, int) and value.bit_length() > 64:
        raise InputError(f"{key.strip('.')} holds a number that is far too long.")
    if isinstance(value, list):
        for inner in value:
            _check_shape(inner, key, depth + 1)
    elif isinstance(value, dict):
        if len(value) > MOST_KEYS:
            raise InputError(f"it has more than {MOST_KEYS} keys under one heading.")
        seen: dict[str, str] = {}
        for name, inner in value.items():
            if (twin := seen.setdefault(fold_key(name), name)) != name:
                raise InputError(
                    f"{quoted(key + twin)} and {quoted(key + name)} are one key. Remove one of them."
                )
            _check_shape(inner, f"{key}{name}.", depth + 1)


def _explain(error: str, text: str) -> str:
    lines = text.split("\n")
    place = re.search(r" \(at line (\d+), column \d+\)", error)
    number = int(place[1]) if place else len(text.rstrip("\n").split("\n"))
    line = lines[number - 1].strip()[:300]
    if "overwrite" in error or "twice" in error:
        fix = "This is already set higher up. Keep one of the two."
    elif re.search("=\\s*[“”‘’]|[“”‘’]\\s*(#.*)?$", line):
        fix = 'Use straight quotes (") round the value, not curly ones.'
    elif re.search("[\u00a0\u200b\u2009\u202f]", lines[number - 1]):
        fix = "It holds a non-breaking or invisible space. Type the line again with ordinary spaces."
    elif bare := _BARE_VALUE.fullmatch(line):
        value = (
            bare[2].lower()
            if bare[2].lower() in ("true", "false")
            else '"' + bare[2].replace('"', " in") + '"'
        )
        fix = f"Write it as {bare[1]} = {value}"
    elif re.search(r'=\s*".*\d"+\s*"?$', line) and line.count('"') > 2:
        fix = 'Write inches as "in", such as "12 ft 6 in", so that the quotes pair up.'
    elif "\\" in line:
        fix = "Double each backslash, or put the value in single quotes."
    else:
        fix = f'{error.partition(" (at ")[0][:200]}. Each line should look like key = "value" or [heading].'
    return f"line {number} is not TOML: {quoted(line)[1:-1]}\n{fix}"
