"""IM1 to IM6, the instance models of the SRS."""
