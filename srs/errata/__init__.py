"""Where the sources are misprinted: the printed forms, the right ones, and the effect of each."""
