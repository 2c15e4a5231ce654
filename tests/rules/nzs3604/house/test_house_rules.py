from fractions import Fraction
from itertools import pairwise, product

from hypothesis import given
from hypothesis import strategies as st

from wizard.rules.nzs3604.house import closing, spacing
from wizard.rules.nzs3604.house.bracing_units import BU
from wizard.rules.nzs3604.house.elements import Wall, rate_wall, wall_systems
from wizard.rules.nzs3604.house.minimums import line_minimum
from wizard.rules.nzs3604.house.parts import levels
from wizard.rules.nzs3604.house.seismic import Claddings, earthquake_cell

WEIGHTS = ("light", "medium", "heavy")
DEMANDS = st.builds(BU, st.integers(1, 5000), st.integers(1, 5000))


def test_every_build_has_an_earthquake_row_at_least_as_heavy():
    builds = product((1, 2), ("timber", "slab"), ("light", "heavy"), WEIGHTS, WEIGHTS, WEIGHTS, (0, 30, 60))
    for storeys, floor, roof, wall, lower, under, pitch in builds:
        claddings = Claddings(roof, wall, lower * (storeys == 2), under * (floor == "timber"))
        for level in levels(storeys, floor):
            row = earthquake_cell(level, storeys, floor, claddings, Fraction(pitch)).row
            used = [word for word in row.split() if word in WEIGHTS]
            for weight, wanted in zip(used, filter(None, claddings), strict=True):
                assert WEIGHTS.index(weight) >= WEIGHTS.index(wanted)


@given(st.integers(1000, 200_000), st.sampled_from([5, 6]))
def test_suggested_lines_are_the_fewest_within_the_spacing(millimetres, limit):
    span = Fraction(millimetres, 1000)
    places = spacing.even_positions(span, spacing.fewest_lines(span, Fraction(limit)))
    assert (places[0], places[-1]) == (0, span)
    assert max(b - a for a, b in pairwise(places)) <= limit
    assert (len(places) - 2) * limit < span


@given(DEMANDS, st.lists(st.one_of(st.none(), st.integers(1, 30)), min_size=2, max_size=6))
def test_the_fewest_piles_pass_and_one_fewer_never_does(demand, lengths):
    minimums = [line_minimum(demand, len(lengths), length) for length in lengths]
    lines = [closing.PileLine(least, bool(length)) for least, length in zip(minimums, lengths, strict=True)]
    counts = closing.fewest_piles(lines, demand, "anchor")

    def passes(counts):
        each = all(
            160 * n >= m.bu.wind and 120 * n >= m.bu.earthquake for n, m in zip(counts, minimums, strict=True)
        )
        return each and sum(counts) >= max(4, demand.wind / 160, demand.earthquake / 120)

    assert passes(counts)
    assert not any(passes([n - (i == less) for i, n in enumerate(counts)]) for less in range(len(counts)))


@given(
    st.builds(BU, st.integers(1, 400), st.integers(0, 400)),
    st.sampled_from(list(wall_systems())),
    st.integers(20, 40),
)
def test_the_wall_that_would_close_a_shortfall_is_the_shortest_that_does(short, system, decimetres):
    height = Fraction(decimetres, 10)
    wall = closing.wall_to_close(short, Wall(Fraction(1), system), height, 120)
    assert rate_wall(wall, height, 120).achieved.meets(short)
    shorter = wall._replace(length=wall.length - Fraction(1, 10))
    assert shorter.length < Fraction(4, 10) or not rate_wall(shorter, height, 120).achieved.meets(short)
