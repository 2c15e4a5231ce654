"""One module for each command. Each has `run(arguments) -> int`, giving the exit code."""
