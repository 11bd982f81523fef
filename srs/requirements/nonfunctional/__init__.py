"""The six qualities that section 5.2 of the SRS names. It does not number them, so NFR1 to NFR6 are SSA's ids."""
