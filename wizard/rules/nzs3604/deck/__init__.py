"""Timber decks on piles (NZS 3604, 7.4). Lengths are whole millimetres, so every comparison is exact."""
