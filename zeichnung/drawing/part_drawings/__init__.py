"""The workshop drawings of the parts."""
