"""The Graham deadbeat escapement, after Giebel."""
