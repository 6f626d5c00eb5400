"""What levers and Grahams share."""
