"""The input keys of the additions to the SRS, and the rules that join them."""
