"""A model's illustrated building instructions."""
