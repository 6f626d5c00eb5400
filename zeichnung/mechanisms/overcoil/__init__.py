"""Terminal curves for balance springs, after Strasser."""
