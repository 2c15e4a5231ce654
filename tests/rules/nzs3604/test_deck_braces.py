import pytest

from wizard.rules.nzs3604.deck.braces import fit_brace
from wizard.rules.nzs3604.deck.members import bearer_load, footing, joist_cantilever


def test_a_brace_is_never_steeper_than_45_degrees():
    # A 2400 pile: the bolts are at most 800 and at 2300 up, so the rise is at least 1500.
    assert fit_brace(2400, 2400, 1501, 70).bottom == 800
    assert fit_brace(2400, 2400, 1499, 70) is None


def test_a_brace_flatter_than_10_degrees_goes_to_the_bearer():
    # A 600 pile gives a rise of 350 to the other pile, and 350 ÷ tan 10° = 1985.
    assert fit_brace(600, 600, 1984, 70).above_pile == -100
    assert fit_brace(600, 600, 1986, 70).above_pile == 70


def test_nothing_is_flatter_than_6_degrees():
    # A 450 pile gives a rise of 370 to the bearer, and 370 ÷ tan 6° = 3520.
    assert fit_brace(450, 450, 3515, 70).angle >= 6
    assert fit_brace(450, 450, 3521, 70) is None


def test_the_lower_bolt_is_150_up_and_in_the_lowest_third():
    assert fit_brace(450, 450, 1000, 70).bottom == 150
    assert fit_brace(449, 900, 1000, 70) is None


@pytest.mark.parametrize(("run", "size"), [(2240, "90x70"), (2241, "90x90"), (4496, "90x90"), (4497, None)])
def test_size_by_cut_length(run, size):
    # A rise of 1680, and 200 past the bolts: 2240 gives 2800 + 200, and 4496 gives 4799.6 + 200.
    fit = fit_brace(1930, 1930, run, 70)
    assert (fit and fit.size) == size


@pytest.mark.parametrize(
    ("bearer_span", "joist_span", "square"),
    [(1300, 2000, 275), (1301, 2000, 300), (1300, 2001, 350), (2000, 3500, 425)],
)
def test_footings_round_up_to_the_next_row(bearer_span, joist_span, square):
    assert footing(bearer_span, joist_span).value == square


def test_tables_are_never_extrapolated():
    assert bearer_load("140x70", 1650).value == 1400
    assert bearer_load("140x70", 1651).value == 0
    assert joist_cantilever("140x35", 400).value == 0
    assert joist_cantilever("290x45", 400).value == 2000  # the row for 600 mm, which is more demanding
