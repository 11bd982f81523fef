"""A file for each id: its equation as printed, its statement, errata, derivation and worked example."""
