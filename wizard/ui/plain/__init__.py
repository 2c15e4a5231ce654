"""The conversation line by line: questionary on a terminal, and standard input without one."""
