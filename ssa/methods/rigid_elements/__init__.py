"""The rigid finite elements: their mesh, their solver, and the model of one mass (IM4, IM5)."""
