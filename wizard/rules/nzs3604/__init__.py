"""NZS 3604:2011, as BRANZ explains it."""
