"""How an escapement runs: its amplitude, its rate, and the drive that it needs."""
