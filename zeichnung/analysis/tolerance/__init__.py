"""What errors of making do to the action."""
