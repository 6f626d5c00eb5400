"""What the width of the cut does to the parts."""
