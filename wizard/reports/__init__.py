"""One writer for each format. Writers lay out what a guide worked out; they never compute."""
