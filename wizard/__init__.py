"""deckwizard plans decks and house bracing.

What this module exports is the whole public Python interface. Every other module is internal.
"""

__version__ = "0.1.0"
__all__ = ["__version__"]
