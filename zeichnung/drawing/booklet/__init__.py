"""The construction as a booklet: a cover, the steps in pictures, the names and the action."""
