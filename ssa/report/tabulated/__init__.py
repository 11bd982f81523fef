"""The report's statements and small tables, which the terminal, the page and a notebook all show."""
