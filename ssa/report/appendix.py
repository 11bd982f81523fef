"""What each id on the page stands for. The equations are those that the program uses, with any misprint put right."""

from typing import NamedTuple


class Entry(NamedTuple):
    """A title, a sentence or two, and equations in the plain text of :mod:`ssa.report.page.sheet`."""

    title: str
    words: str
    equations: tuple[str, ...] = ()


_DOWNWARD = "(W + ΔX + U_t cos β + Q cos ω)"
_INWARD = "(U_t sin β + Q sin ω − K_E − ΔE − ΔH)"

APPENDIX = {
    "T1": Entry("Factor of safety", "The shear that the soil can resist, over the shear on it.", ("FS = P / S",)),
    "T2": Entry("Equilibrium", "On a body at rest, forces and moments add up to zero.", ("ΣF_x = ΣF_y = ΣM = 0",)),
    "T3": Entry(
        "Mohr-Coulomb shear strength",
        "Strength is cohesion plus friction on the effective normal stress.",
        ("τ_f = c′ + σ′ tan φ′",),
    ),
    "GD1": Entry(
        "Forces at right angles to the base",
        "Δ is a force on the slice's uphill side less that on its downhill side. The grains carry N′ of the total N.",
        (f"N = {_DOWNWARD} cos α + {_INWARD} sin α", "N′ = N − U_b"),
    ),
    "GD2": Entry(
        "Forces along the base",
        "The shear that the base must supply. Δ is a force on the uphill side less that on the downhill side.",
        (f"S = {_DOWNWARD} sin α − {_INWARD} cos α",),
    ),
    "GD3": Entry("Resistive shear", "The strength of a whole base.", ("P = N′ tan φ′ + c′ b / cos α",)),
    "GD4": Entry("Mobile shear", "Every base uses the same share of its strength.", ("S = P / FS",)),
    "GD5": Entry(
        "Interslice shear",
        "Statics alone cannot find X. You choose the shape f of its ratio to E, and equilibrium fixes the scale λ.",
        ("X = λ f E",),
    ),
    "GD6": Entry(
        "Moments on a slice",
        "M is taken about the middle of the base, and is zero in equilibrium. E and H act at the heights z and z_w.",
        (
            "M = E_{i−1} (z_{i−1} − b tan α / 2) − E_i (z_i + b tan α / 2) + H_{i−1} (z_{w,i−1} − b tan α / 2) "
            "− H_i (z_{w,i} + b tan α / 2) + b (X_i + X_{i−1}) / 2 − K_E h_g + h (U_t sin β + Q sin ω)",
        ),
    ),
    "GD7": Entry(
        "Net applied force",
        "The loads, into the slope and upward. The hand tables' G and V are F_x and −F_y without U_b.",
        ("F_x = U_t sin β + Q sin ω − K_E − ΔH − U_b sin α", "F_y = U_b cos α − W − U_t cos β − Q cos ω"),
    ),
    "DD1": Entry(
        "Slice weight",
        "The sum is over the layers, each with a thickness t_dry above the water table and t_wet below it. The centre "
        "of that weight is h_g above the base.",
        ("W = b Σ(γ t_dry + γ_sat t_wet)",),
    ),
    "DD2": Entry(
        "Water force on the base",
        "The water table, or any more exact head, is h_w above the middle of the base. In a layer with a ratio r_u the "
        "pressure is r_u W / b.",
        ("U_b = ℓ_b γ_w h_w",),
    ),
    "DD3": Entry("Water force on the top", "A pond of depth d covers a top of length ℓ_t.", ("U_t = ℓ_t γ_w d",)),
    "DD4": Entry(
        "Water force between slices",
        "The side is wet to a height h_w, and any pond above it has a depth d.",
        ("H = γ_w (h_w² / 2 + d h_w)",),
    ),
    "DD4C": Entry(
        "Water in a tension crack",
        "Its force is that of DD4. This is its moment about the foot of the crack.",
        ("H z_w = γ_w (h_w³ / 6 + d h_w² / 2)",),
    ),
    "DD5": Entry(
        "Angles",
        "The base's α and the top's β are positive where they rise away from the toe.",
        ("tan α = Δy_base / b", "tan β = Δy_top / b"),
    ),
    "DD6": Entry(
        "Lengths",
        "A slice is b wide, and h high at its middle. Its base and its top are straight.",
        ("ℓ_b = b / cos α", "ℓ_t = b / cos β"),
    ),
    "DD7": Entry(
        "Earthquake force", "It is level and acts out of the slope. In the SRS, k_h is K_c.", ("K_E = k_h W",)
    ),
    "DD8": Entry("Surface load", "Q is all the load on a slice's top, and ω is its angle from the vertical."),
    "DD10": Entry(
        "Resistive shear, without interslice forces",
        "It is GD3, with N′ from GD1 when ΔE and ΔX are zero.",
        ("R = ((W + U_t cos β + Q cos ω) cos α + (U_t sin β + Q sin ω − K_E − ΔH) sin α − U_b) tan φ′ + c′ b / cos α",),
    ),
    "DD11": Entry(
        "Mobile shear, without interslice forces",
        "It is GD2 when ΔE and ΔX are zero.",
        ("T = (W + U_t cos β + Q cos ω) sin α − (U_t sin β + Q sin ω − K_E − ΔH) cos α",),
    ),
    "IM1": Entry(
        "Morgenstern-Price factor of safety",
        "It makes E zero at the uphill end. The last slice has Π_n = 1. Φ and Ψ (IM3) depend on FS, so it is iterated.",
        ("FS = Σ(R_i Π_i) / Σ(T_i Π_i)", "Π_i = Π_{i+1} Ψ_i / Φ_i"),
    ),
    "IM2": Entry(
        "The ratio λ",
        "It is GD6 summed over the slices, in which the unknown heights of E cancel.",
        (
            "λ = ΣC1 / ΣC2",
            "C1 = b (E_i + E_{i−1} + H_i + H_{i−1}) tan α + 2 K_E h_g − 2 h (U_t sin β + Q sin ω)",
            "C2 = b (f_i E_i + f_{i−1} E_{i−1})",
        ),
    ),
    "IM3": Entry(
        "Interslice normal forces",
        "Each follows from the one before, starting at the toe with E_0 = 0.",
        (
            "E_i = (Ψ_{i−1} E_{i−1} + FS T_i − R_i) / Φ_i",
            "Φ_i = (λ f_i cos α_i − sin α_i) tan φ′_i − (λ f_i sin α_i + cos α_i) FS",
            "Ψ_i = (λ f_i cos α_{i+1} − sin α_{i+1}) tan φ′_{i+1} − (λ f_i sin α_{i+1} + cos α_{i+1}) FS",
        ),
    ),
    "IM4": Entry(
        "Displacements of the rigid elements",
        "Springs on an element's two sides and its base carry its load F (GD7). Each K is a 2 × 2 stiffness matrix "
        "that depends on the displacements δ, and each ℓ is the length of a joint.",
        ("F_i = ℓ_{s,i−1} K_{s,i−1} (δ_i − δ_{i−1}) + ℓ_{s,i} K_{s,i} (δ_i − δ_{i+1}) + ℓ_{b,i} K_{b,i} δ_i",),
    ),
    "IM5": Entry(
        "Factors of safety of the rigid elements",
        "The displacements give each base its shear stress τ and its strength τ_f.",
        ("FS_local = τ_f / τ", "FS = Σ(ℓ_b τ_f) / Σ(ℓ_b τ)"),
    ),
    "IM6": Entry("Critical surface", "Of all admissible slip surfaces, it is the one with the least factor of safety."),
    "IM6X": Entry(
        "Unused internal strength",
        "A mass on a bent surface can move only by shearing inside itself. A solution that leaves much of that "
        "strength unused gives too low a factor, so the search passes over such surfaces. This is not in the SRS.",
    ),
    "LA1": Entry(
        "Yield cone",
        "T3 must hold on every plane through a point, so Mohr's circle, of centre p′ and radius q, must not cross T3's "
        "line. This is not in the SRS.",
        ("q ≤ (p′ tan φ′ + c′) / √(FS² + tan² φ′)",),
    ),
    "LA2": Entry(
        "Lower-bound theorem",
        "If any stresses balance the loads everywhere (T2) and pass LA1 everywhere at some factor, the true factor is "
        "at least that one. This is not in the SRS.",
    ),
    "LA3": Entry(
        "Upper-bound theorem",
        "If at some factor there is a motion that obeys the flow rule of LA1, in which the loads do more work than the "
        "soil can absorb, the true factor is at most that one. This is not in the SRS.",
    ),
    "RF1": Entry(
        "Force in a reinforcing element",
        "It breaks at T_max, pulls out of the ground beyond the surface at B_tip, or lets the mass slide off its head. "
        "Each B is the bond on one side of the crossing, and s is the spacing. It counts only if its net effect "
        "resists: T_s is its part up the base, and T_n its part across it. This is not in the SRS.",
        ("T_r = min(T_max, B_tip, T_head + B_head) / s", "T_s + T_n tan φ′ / FS > 0"),
    ),
    "RF2": Entry(
        "Passive reinforcement as strength",
        "A passive element gives its force over FS. With the parts T_s up the base and T_n pressing on it, that acts "
        "just as an added strength P_r would. This is not in the SRS.",
        ("P_r = T_s + T_n tan φ′ / FS",),
    ),
    "SE1": Entry(
        "Steady seepage",
        "By Darcy's law, water flows down the gradient of the total head h, and no part of the soil stores any. The "
        "head takes the water table's place in DD2, and k_r is from SE2. This is not in the SRS.",
        ("q = −k k_r dh/ds",),
    ),
    "SE2": Entry(
        "Conductivity under suction",
        "Above the water table a soil keeps only a share k_r of its conductivity. That share falls in a straight line "
        "across a fringe, to 0.001 in the tightest soil and to less in the coarser, or follows van Genuchten's curve. "
        "This is not in the SRS.",
    ),
    "DD2P": Entry(
        "Head under a sloping water table",
        "The table is h_w above the base, and slopes at θ. Water that flows along it presses less than the still water "
        "of DD2. This is not in the SRS.",
        ("U_b = ℓ_b γ_w h_w cos²θ",),
    ),
    "RD1": Entry(
        "Undrained strength after a rapid drawdown",
        "Before the drawdown, a base's principal stresses have the ratio K_1. Its strength lies in proportion between "
        "τ_1, from undrained tests at a ratio of 1, and the drained τ_f, at the ratio K_f of failure. This is not in "
        "the SRS.",
        ("s_u = ((K_f − K_1) τ_1 + (K_1 − 1) τ_f) / (K_f − 1)",),
    ),
    "RD2": Entry(
        "The undrained envelope from the R envelope",
        "RD1 needs the shear on the plane of failure, τ_1 = d + σ′ tan ψ. It follows from the line of c_R and φ_R that "
        "touches the tests' circles. This is not in the SRS.",
        ("d = c_R cos φ_R cos φ′ / (1 − sin φ_R)", "tan ψ = sin φ_R cos φ′ / (1 − sin φ_R)"),
    ),
    "CE1": Entry(
        "Power-curve strength",
        "Each base takes the c′ and φ′ of the curve's tangent at its own stress, for use in T3. The solution is "
        "repeated until it settles. This is not in the SRS.",
        ("τ_f = a (σ′ + d)ᵇ", "tan φ′ = b τ_f / (σ′ + d)", "c′ = τ_f − σ′ tan φ′"),
    ),
    "CE2": Entry(
        "Hoek-Brown strength",
        "The rock fails on a family of Mohr's circles, on which σ_1 grows with σ_3 at the rate K. Each base takes the "
        "tangent of the curve that touches them all, as in CE1. This is not in the SRS.",
        ("σ_1 − σ_3 = σ_ci (m_b σ_3 / σ_ci + s)ᵃ", "σ′ = σ_3 + (σ_1 − σ_3) / (K + 1)", "tan φ′ = (K − 1) / (2 √K)"),
    ),
    "SF1": Entry(
        "Set angles of the interslice force",
        "The total force between slices leans at θ, which is GD5 with λ f = tan θ. The first angle is the Corps of "
        "Engineers', and the second Lowe and Karafiath's. Neither method balances the moments. This is not in the SRS.",
        ("tan θ = tan β", "tan θ = (tan α + tan β) / 2"),
    ),
    "NM1": Entry(
        "Newmark's sliding block",
        "The mass starts to slide when the ground's acceleration k g passes the yield value k_y g, and goes on until "
        "its relative velocity is zero again. Its relative acceleration is integrated twice. This is not in the SRS.",
        ("a_r = (k − k_y) g",),
    ),
    "AL3": Entry(
        "Vertical earthquake force",
        "It lifts a share k_v of the weight. What is left takes the place of W in every equation but DD1 and DD7.",
        ("W_net = (1 − k_v) W",),
    ),
    "AL4": Entry(
        "Normal force from vertical equilibrium",
        "V is the downward load, and P_0 = c′ ℓ_b − U_b tan φ′. Bishop and Janbu take ΔX as zero.",
        ("N = (V + ΔX − P_0 sin α / FS) / m_α",),
    ),
    "AL6": Entry(
        "Factor from moments",
        "About one point, r and d are the arms of a base's shear and normal force, and M is the moment of the loads.",
        ("F_m = Σ(P r) / Σ(M − N d)",),
    ),
    "AL8": Entry(
        "Factor from horizontal forces",
        "G is the load into the slope. The second form follows from the first by AL4, when ΔX is zero.",
        ("F_f = Σ(P cos α) / Σ(N sin α − G)", "F_f = Σ(P / cos α) / Σ(V tan α − G)"),
    ),
    "NA1": Entry(
        "Water in the modified ordinary method",
        "The slice's buoyant weight is resolved, so the water takes less off the normal force.",
        ("N′ = N − U_b cos²α",),
    ),
    "NA4": Entry(
        "Janbu's correction",
        "It allows for interslice shear. The surface sags D below its chord, of length L; D / L counts up to 1 / 2.8. "
        "b_1 is 0.69 without friction, 0.31 without cohesion, and otherwise 0.5.",
        ("f_0 = 1 + b_1 (D / L − 1.4 (D / L)²)",),
    ),
    "NA6": Entry(
        "Spencer's moment equation",
        "The middle of a base is at (x, y), and M is the loads' moment about it.",
        ("Σ(Q_s (x sin θ − y cos θ) + M) = 0",),
    ),
    "NA7": Entry(
        "Spencer's net interslice force",
        "It leans at θ on every slice, and its sum over the mass is zero.",
        ("Q_s = (T − R / FS) / m_θ", "m_θ = cos(α − θ) + sin(α − θ) tan φ′ / FS"),
    ),
    "OU7": Entry(
        "The divisor m_α",
        "A base's normal force is divided by it, and is unreliable once it falls below 0.2.",
        ("m_α = cos α + sin α tan φ′ / FS",),
    ),
    "OU13": Entry(
        "Gradient of the interslice force",
        "Here G, P_0 and N are for a unit of width.",
        ("dE/dx = G + P_0 cos α / FS − N (sin α − cos α tan φ′ / FS)",),
    ),
    "OU16": Entry(
        "The divisor with interslice shear",
        "It takes the place of m_α (OU7).",
        ("m̄ = m_α + λ f (sin α − cos α tan φ′ / FS)",),
    ),
    "OU19": Entry(
        "Normal force at a Gauss point",
        "Δf is the change in f across the point's width. The paper's own form leaves that term out.",
        ("N = (V − P_0 sin α / FS + λ f (G + P_0 cos α / FS) + λ E Δf) / m̄",),
    ),
    "OU22": Entry(
        "Gauss points", "With k well-placed points, a weighted sum integrates any polynomial of degree 2k − 1."
    ),
    "OUS": Entry(
        "Secant step for λ",
        "The gap g = F_m − F_f is known at two values of λ.",
        ("λ = (λ_1 g_2 − λ_2 g_1) / (g_2 − g_1)",),
    ),
    "A1": Entry("Assumption", "A slip surface is concave, and never doubles back."),
    "G1": Entry("Goal", "Give the local and the global factors of safety on a given surface."),
    "R1": Entry("Requirement", "Read the input, and keep its data."),
    "R3": Entry("Requirement", "Test each trial surface, and refuse any that could not be real."),
    "R6": Entry("Requirement", "Rank the trial surfaces, and favour those with lower factors."),
    "R8": Entry("Requirement", "Go on making trial surfaces until the least factor settles."),
    "R9": Entry("Requirement", "Cut the critical surface into slices."),
    "R11": Entry("Requirement", "Show the surface, the displacements and the factors."),
}
