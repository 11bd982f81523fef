"""The equations that are in neither the SRS nor the papers."""
