"""`make bench`: each figure beside its baseline from the same run. It informs, and never gates CI."""
