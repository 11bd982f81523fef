"""The data definitions DD1 to DD14 of the SRS."""
