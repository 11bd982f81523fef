"""Finding the factor, and λ, at which a method's equations balance."""
