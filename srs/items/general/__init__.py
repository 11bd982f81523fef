"""GD1 to GD9, the general definitions of the SRS."""
