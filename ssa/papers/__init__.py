"""The four papers' equations: one module for each id, in the style of the SRS's."""
