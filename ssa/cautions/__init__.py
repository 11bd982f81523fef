"""The warnings. Each addition to the SRS words its own, in its folder."""
