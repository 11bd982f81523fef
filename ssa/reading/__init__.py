"""R1: from files to a problem."""
