"""The SRS's functional requirements, R1 to R11."""
