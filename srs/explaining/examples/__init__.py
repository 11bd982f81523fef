"""One function for each id: it gathers a slice's values from a run, and calls the program's own equation with them."""
