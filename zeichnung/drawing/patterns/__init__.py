"""Flat parts at full size, to be glued to the stock and sawn round."""
