"""Each equation as its source prints it, in the source's own symbols, with every misprint marked."""
