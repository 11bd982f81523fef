"""Every warning is worded here. The rest of the program supplies facts, and passes the warnings on."""
