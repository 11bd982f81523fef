"""T1 to T5, the theoretical models of the SRS."""
