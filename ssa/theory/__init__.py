"""The theoretical models T1 to T5 of the SRS."""
