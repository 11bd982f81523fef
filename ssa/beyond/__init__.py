"""What SSA adds to the SRS, a folder for each addition. A problem within the SRS's scope loads none of it."""
