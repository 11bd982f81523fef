"""R11: the report, as text, figures, HTML, JSON and CSV."""
