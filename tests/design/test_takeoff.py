from collections import Counter
from fractions import Fraction
from itertools import accumulate, pairwise

from hypothesis import given
from hypothesis import strategies as st

from wizard.design.documents import Piece
from wizard.design.takeoff import (
    Stock,
    board_rows,
    concrete_order,
    decking_order,
    pack,
    split_over_supports,
    timber_order,
)
from wizard.units import metres

STOCK = Stock((2400, 3000, 3600, 4800, 6000), 5, metres, lambda mm: f"{mm:.0f}")

any_piece = st.builds(
    Piece,
    st.sampled_from(["joist", "block"]),
    st.sampled_from(["140x45", "190x45"]),
    st.sampled_from(["H3.2", "H5"]),
    st.integers(50, 7000),
)


def joists(*lengths):
    return [Piece("joist", "190x45", "H3.2", length) for length in lengths]


@given(st.lists(any_piece, max_size=40))
def test_every_piece_is_cut_once_from_a_length_that_holds_it(pieces):
    sticks = pack(pieces, STOCK)
    assert Counter(piece for stick in sticks for piece in stick.pieces) == Counter(pieces)
    for stick in sticks:
        used = sum(piece.length for piece in stick.pieces) + 5 * (len(stick.pieces) - 1)
        assert len({(piece.size, piece.treatment) for piece in stick.pieces}) == 1
        assert stick.special == (used > 6000)
        assert stick.length == (used if stick.special else min(at for at in STOCK.lengths if at >= used))
    assert sum(line.quantity for line in timber_order(pieces, STOCK)) == len(sticks)


def test_the_kerf_counts_between_cuts_and_not_after_the_last():
    only = STOCK._replace(lengths=(2400,))
    assert len(pack(joists(1200, 1200), only)) == 2
    assert len(pack(joists(1200, 1195), only)) == 1
    assert [stick.special for stick in pack(joists(2400), only)] == [False]


def test_no_whole_length_is_bought_for_one_last_piece():
    # Nine 3 ft boards: three 10 ft lengths, not 16 + 10 + 8 ft.
    lumber = STOCK._replace(lengths=(96, 120, 144, 168, 192), kerf=0.125)
    assert [stick.length for stick in pack(joists(*[36] * 9), lumber)] == [120] * 3


def test_the_order_lists_its_cuts():
    (line,) = timber_order(joists(1790, 1790, 1790, 1790), STOCK)
    assert line[1:] == ("190x45 H3.2, 3.6 m", 2, "lengths", "2 cut to 2 × 1790 (joist)")


def test_a_piece_longer_than_any_stock_is_a_special_order():
    (line,) = timber_order(joists(6500), STOCK)
    assert line[1:4] == ("190x45 H3.2, 6500 (special order)", 1, "length")
    assert "6 m" in line.note


@given(st.lists(st.integers(300, 1900), min_size=2, max_size=15), st.integers(0, 300), st.booleans())
def test_joins_fall_on_supports_and_pieces_fit_the_stock(spans, overhang, two_spans):
    supports = list(accumulate(spans, initial=overhang))
    end = supports[-1] + overhang
    parts = split_over_supports(0, end, supports, 6300, two_spans=two_spans)
    assert (parts[0][0], parts[-1][1]) == (0, end)
    assert all(before[1] == after[0] and after[0] in supports for before, after in pairwise(parts))
    for start, stop in parts:
        assert stop - start <= 6300
        assert sum(start <= at <= stop for at in supports) >= (3 if two_spans else 2)


def test_a_member_stays_whole_where_no_join_is_allowed():
    assert split_over_supports(0, 7500, [0, 2500, 5000, 7500], 6000, two_spans=True) == [(0, 7500)]
    assert split_over_supports(0, 6400, [400, 6000], 6000) == [(0, 6400)]


def test_joins_are_even_and_can_be_staggered():
    supports = range(0, 8001, 2000)
    assert split_over_supports(0, 8000, supports, 6000) == [(0, 4000), (4000, 8000)]
    assert split_over_supports(0, 8000, supports, 6000, avoid=[4000])[0][1] in (2000, 6000)


def test_decking_counts_rows_and_states_its_waste():
    assert (board_rows(945, 90, 5), board_rows(946, 90, 5)) == (10, 11)
    line = decking_order(
        "90x19", [(5000, 945)], board=90, gap=5, waste_percent=10, unit="m", unit_length=1000
    )
    assert line[2:] == (55, "m", "10 rows of 5 m = 50 m, plus 10% waste")


def test_concrete_is_given_by_volume_and_by_bags():
    mix, bags = concrete_order(
        "Concrete", Fraction(1, 2), unit="m³", waste_percent=10, bag="20 kg", bag_yield=0.01
    )
    assert (mix.quantity, bags.quantity) == (0.55, 55)
    assert mix.note == "0.5 m³ in the holes, plus 10% waste"
