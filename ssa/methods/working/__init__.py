"""A solution's working, as the report, the page and ``srs`` show it. No factor comes from here."""
