"""Bracing of a house: Sheets A and B, the subfloor, diaphragms and the roof. Lengths are in metres."""
