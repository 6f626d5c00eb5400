"""What the anchors of pendulum clocks share."""
