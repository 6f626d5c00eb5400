"""What `check` and `tolerance` found, as pictures."""
