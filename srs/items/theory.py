"""T1 to T5. They are laws and definitions, so nothing derives them."""

from srs.language.algebra import Total
from srs.language.item import Equation, item, summed
from srs.language.symbols import s
from ssa.theory import t1_factor_of_safety, t2_equilibrium, t3_shear_strength, t4_effective_stress, t5_hookes_law

T1 = item(
    "T1",
    "Factor of safety",
    "",
    "The factor of safety compares the shear that a surface can resist with the shear that it has to.",
    "A definition.",
    Equation(t1_factor_of_safety.factor_of_safety, {s.fs: s.P / s.S}),
)

T2 = item(
    "T2",
    "Equilibrium",
    "A8",
    "A body at rest in a plane has no net force along either axis, and no net moment about any point.",
    "Newton's laws.",
    Equation(t2_equilibrium.resultant, {s.net: Total(s.actions)}, read=summed),
)

T3 = item(
    "T3",
    "Mohr-Coulomb shear strength",
    "A4 A9",
    "Soil resists shear by cohesion, and by friction in proportion to the effective stress across the plane.",
    "An empirical law.",
    Equation(t3_shear_strength.shear_strength, {s.tau_f: s.c + s.sigma_eff * s.tan_phi}),
)

T4 = item(
    "T4",
    "Effective stress",
    "",
    "The pore fluid carries part of the total stress. The grains carry the rest, and only that gives friction.",
    "Terzaghi's principle.",
    Equation(t4_effective_stress.effective_stress, {s.sigma_eff: s.sigma - s.u}),
)

T5 = item(
    "T5",
    "Hooke's law",
    "A7",
    "A spring pushes back in proportion to its displacement.",
    "An empirical law.",
    Equation(t5_hookes_law.hookes_law, {s.p: s.K * s.delta}),
)

ITEMS = (T1, T2, T3, T4, T5)
