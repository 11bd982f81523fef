"""The free body of a slice, and the steps that several derivations share."""
