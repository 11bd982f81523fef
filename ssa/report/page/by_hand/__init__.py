"""The chosen method worked as a textbook would work it: tables whose totals give the factor, and the iterations."""
