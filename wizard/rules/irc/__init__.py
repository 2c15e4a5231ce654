"""IRC 2021, section R507 and the guard and stair rules, as pure functions.

Lengths are inches, held as floats on a grid of sixteenths. Their sums, halves and quarters are exact in
binary, and each interpolation divides once, so a comparison with a limit is as exact as with fractions.
"""
