from wizard.design.setout import Peg, Rectangle, diagonals, running_dimensions

show = "{:.0f}".format


def test_each_peg_is_measured_from_the_one_corner():
    table = running_dimensions([Peg("P1", 300, 400, 850)], show, corner="the left corner", support="Post")
    assert table.rows == (("P1", "300", "400", "500", "850"),)
    assert table.columns[0] == "Post"
    assert "from the left corner" in table.note


def test_diagonals_use_the_largest_rectangle_of_pegs_in_an_l_shape():
    spots = [(0, 0), (1000, 0), (4000, 0), (0, 3000), (1000, 3000), (4000, 3000), (0, 5000), (1000, 5000)]
    pegs = [Peg(f"P{number}", *spot, 500) for number, spot in enumerate(spots, 1)]
    assert diagonals([Rectangle("Deck", 0, 0, 12000, 5000)], pegs, show).rows == (
        ("Deck", "12000 × 5000", "13000"),
        ("P1 to P6, and P3 to P4", "4000 × 3000", "5000"),
    )


def test_one_row_of_pegs_leaves_only_the_outline_to_check():
    pegs = [Peg("P1", 0, 900, 500), Peg("P2", 2000, 900, 500)]
    assert len(diagonals([Rectangle("Deck", 0, 0, 2000, 1000)], pegs, show).rows) == 1
