"""Questions, the reading of answers, and the replay that every front end shares."""
