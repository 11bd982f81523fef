"""The report as one page of HTML, with its tables of every slice."""
