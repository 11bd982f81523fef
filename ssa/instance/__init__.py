"""The instance models IM1 to IM6 of the SRS. The slice is the last axis of every array."""
