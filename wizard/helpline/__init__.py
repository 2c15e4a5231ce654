"""What helpline staff use with a caller waiting: the one-line reader, the call log and the look-up."""
