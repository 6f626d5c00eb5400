"""What a trace means: measures, rules, energy, cures and tolerances. Reports give degrees."""
