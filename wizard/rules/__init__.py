"""Building rules: pure functions from inputs to cited results."""
