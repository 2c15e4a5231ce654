import os

import pytest

from tests.support import converse
from wizard.commands import list_sessions
from wizard.helpline.call_log import load_log, matching, search, summarise
from wizard.storage.folder import saved_sessions
from wizard.storage.session import to_toml

SIZED = 'format = 1\nguide = "nz-deck"\n{top}\n[deck]\nwidth = 5\nprojection = 4\nheight = {height}\n{rest}'


@pytest.fixture
def save(sessions_folder):
    sessions_folder.mkdir()

    def write(name, top="", rest="", height=1.2, text=None):
        path = sessions_folder / f"{name}.toml"
        path.write_text(SIZED.format(top=top, rest=rest, height=height) if text is None else text, "utf-8")
        newest = 1_700_000_000 + len(os.listdir(sessions_folder))  # noqa: PTH208
        os.utime(path, (newest, newest))

    return write


@pytest.mark.parametrize(
    ("words", "names"),
    [
        ("", ["third", "second", "first"]),
        ("SMITH", ["third", "first"]),
        ("smith back", ["first"]),
        ("taupo", ["second"]),
        ("obrien", ["second"]),
        ("second.toml", ["second"]),
        ("nz-deck", []),
    ],
)
def test_search_covers_each_detail_newest_first(save, words, names):
    save("first", top='title = "Smith back deck"')
    save("second", rest='[job]\napplicant = "O’Brien"\naddress = "Taupō"')
    save("third", rest='[job]\nnotes = """Ring\n\\u0073mith"""')
    assert [entry.path.stem for entry in matching(load_log(), words)] == names
    found, count = search(saved_sessions(), words, 2)
    assert ([entry.path.stem for entry in found], count) == (names[:2], len(names))


def test_a_damaged_file_hides_no_others_and_can_still_be_found(save, cli):
    save("good", top='title = "Smith"')
    save("torn", text='title = "Smith')
    save("other", text="[project]\nname = 1")
    save("wrong", top='title = "Smith"', height='"tall"')
    assert [(e.path.stem, summarise(e).verdict) for e in matching(load_log(), "smith")] == [
        ("wrong", "Needs correcting"),
        ("torn", "Cannot be read"),
        ("good", "Not finished"),
    ]
    code, out, _ = cli("list")
    assert code == 0
    assert "line 1 is not TOML" in out
    assert "names no guide" in out


def test_only_a_finished_session_shows_a_pass(save):
    sizes = {"deck.width": "5", "deck.projection": "4", "deck.height": "1.2"}
    save("finished", text=to_toml(converse("nz-deck", sizes).answers).decode())
    save("begun")
    save("tall", height=4)
    assert [summarise(entry)[:3] for entry in load_log()] == [
        ("5 × 4 m", "Not finished; engineer", "incomplete"),
        ("5 × 4 m", "Not finished", "incomplete"),
        ("5 × 4 m", "Meets the rules checked", "ok"),
    ]


def test_list_replays_only_the_rows_that_it_shows(save, cli, monkeypatch):
    for number in range(25):
        save(
            f"call-{number}",
            top=f'title = "{"A long title " * 9}\\u001b[2J"',
            rest=f'[job]\naddress = "{"x" * 200}"',
        )
    replayed = []
    monkeypatch.setattr(list_sessions, "summarise", lambda entry: replayed.append(entry) or summarise(entry))
    out = cli("list")[1]
    assert len(replayed) == 20
    assert "call-24.toml" in out
    assert "5 more not shown" in out
    assert "deckwizard open FILE --copy" in out
    assert all(len(line) < 80 for line in out.splitlines() if not line.startswith("The files are in"))
    assert "call-0.toml" in cli("list", "--all")[1]


def test_list_says_why_it_is_empty(cli, request):
    assert "No sessions are saved" in cli("list")[1]
    request.getfixturevalue("save")("first")
    assert 'Nothing matches "jones"' in cli("list", "jones")[1]


def test_wide_characters_keep_the_columns_in_line(save, cli):
    save("wide", top=f'title = "{"露台" * 20}"')
    heading, row = cli("list")[1].splitlines()[:2]
    assert row.index("5 × 4 m") + row.count("露") + row.count("台") == heading.index("Size")


def test_a_job_is_found_by_its_town(cli, sessions_folder):
    cli("ask", "5x4m, 1 m high, in Whangārei", "--save", sessions_folder / "call.toml")
    assert "call.toml" in cli("list", "whangarei")[1]
