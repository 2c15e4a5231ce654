"""What a guide works out, in the one form that every screen and document reads."""
