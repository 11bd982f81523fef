"""DD1 to DD14, the data definitions of the SRS."""
