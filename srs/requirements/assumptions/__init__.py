"""The SRS's assumptions, A1 to A10."""
