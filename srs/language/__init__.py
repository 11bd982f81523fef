"""What the specification is written in: symbols, exact algebra, units, and the form of an item."""
