"""How the program meets each assumption, goal and requirement of the SRS, in words."""

HOW = {
    "A1": "A search refuses a polyline that doubles back or bends the wrong way. A given one that bends the wrong way "
    "is analysed, with a warning.",
    "A2": "The geometry and the soils come from the input file. The report lists any value that was left to a default.",
    "A3": "Each layer has one set of properties, and two unit weights. SSA goes beyond this only if a layer asks for "
    "suction, or for cohesion that grows with depth.",
    "A4": "A soil has one strength and one stiffness, whichever way a base or a joint lies in it.",
    "A5": "Equilibrium alone cannot fix the forces between slices. This assumption, GD5, leaves the one unknown λ.",
    "A6": "One factor of safety serves the whole surface, so every base is equally near to failing. GD4 states it.",
    "A7": "A joint's stress is its stiffness times its displacement. DD14 makes that stiffness depend on the "
    "displacement, so the rigid elements are solved by iteration.",
    "A8": "The analysis is two-dimensional. Every force is for one unit of length along the slope.",
    "A9": "Strength follows the straight line of T3 at every stress, even a very low one.",
    "A10": "The mass is cut at every corner of the ground, the layers, the water table and the surface, so no slice "
    "has a bend in its top or its base.",
    "G1": "Give a `[surface]`, and SSA reports its factor by every method, and the rigid elements' local factors.",
    "G2": "Without a `[surface]`, SSA [searches](../searching.md) each face of the slope for the least factor (IM6).",
    "G3": "The rigid finite elements give each block's displacement. These show the mechanism, and [do not predict "
    "ground movement](../methods.md#rigid-finite-elements).",
    "R1": "The reader takes [TOML or a classic file](../input.md), checks it, and keeps it as a `Problem`.",
    "R2": "The search starts from a few thousand random circles and wedges, gathered around the faces, "
    "outcrops and loads.",
    "R3": "Each trial is tested for its shape and its place. The report counts the refusals [by reason]"
    "(../searching.md#what-is-refused).",
    "R4": "A whole batch of trial surfaces is cut into slices at once, and DD1 to DD8 give the forces on them.",
    "R5": "IM1, IM3 and IM2 are iterated on the whole batch, until each surface's forces and moments balance.",
    "R6": "The trials on each island are put in order of their factors. A lower one is more likely to be a parent.",
    "R7": "Each new trial is a blend of an old one and a parent, with a random change. It replaces the "
    "old one if it is lower.",
    "R8": "Breeding goes on until the least factor has stopped falling for several rounds.",
    "R9": "The critical surface is cut again, into the number of slices that the user asks for.",
    "R10": "That one surface is solved with every safeguard by Morgenstern-Price, and by the rigid "
    "finite elements. Each "
    "solution is audited.",
    "R11": "The text and the page give the surface, both factors, the local factors and the "
    "displacements: see [Reading "
    "the report](../report.md).",
    "DC": "Every input is checked against [its range](../input.md#keys), and all the faults are reported together.",
}
