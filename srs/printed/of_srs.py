"""The equations in the 34 tables of the SRS (Frankis 2017)."""

from srs.printed.form import printed

SAME = "The code is the same equation."
ALL_SLICES = "The index i has gone: each name is an array with a value for every slice."
BRACKETS = "The two brackets are named `downward` and `rightward`, and $K_c W_i$ is DD7's `K_E`."
DIFFERENCES = "$X_i - X_{i-1}$ is `delta_X`, and likewise for E and H."
CASES = "`np.where(condition, a, b)` takes `a` on the slices where the condition holds, and `b` on the others."

_DOWN = r"[W_i - X_{i-1} + X_i + U_{t,i} \cos\beta_i + Q_i \cos\omega_i]"
_RIGHT = r"[-K_c W_i - E_i + E_{i-1} - H_i + H_{i-1} \\ &\qquad + U_{t,i} \sin\beta_i + Q_i "
_FREE_DOWN = r"[W_i + U_{t,i} \cos\beta_i + Q_i \cos\omega_i]"
_FREE_RIGHT = r"[-K_c W_i - \Delta H_i + U_{t,i} \sin\beta_i + Q_i \sin\omega_i]"
_PRODUCTS = r"\sum_{{v=1}}^{{n-1}} \left[ {0}_v \prod_{{c=v}}^{{n-1}} \frac{{\Psi_c}}{{\Phi_c}} \right] + {0}_n"
_SATURATED = r"<<dd4-weight: \gamma_{Sat}>>"
_CONFINED = r"[1+\nu][1-2\nu <<dd14-normal: + b>>]"
_BASE_STRENGTH = r"c - K_{bn,i} \, \delta v_i \tan\varphi'_i"
_BASE_SHEAR = r"K_{bt,i} \, <<im5-sign: \delta u_i>>"

PRINTED = {
    "T1": printed(r"FS &= \frac{P}{S}", way=SAME),
    "T2": printed(
        r"\sum F_x &= 0",
        r"\sum F_y &= 0",
        r"\sum M &= 0",
        way="The code adds up one kind of force or moment. The solvers find the unknowns that make each sum zero, and "
        "the audit in every report adds all three again.",
    ),
    "T3": printed(
        r"P &= \sigma \tan\varphi' + c",
        way="Here P is a stress, so the code calls it `tau_f` and keeps P for GD3's force. σ is the effective stress.",
    ),
    "T4": printed(r"\sigma' &= \sigma - \mu", way="The pore pressure μ is `u`, its usual name."),
    "T5": printed(r"F &= K \, \delta", way="The code's springs act on a unit area, so F is a stress, `p`."),
    "GD1": printed(
        rf"N_i &= {_DOWN} \cos\alpha_i",
        rf"&\quad + {_RIGHT} \sin\omega_i] \sin\alpha_i",
        way=f"{ALL_SLICES} {BRACKETS} {DIFFERENCES}",
    ),
    "GD2": printed(
        rf"S_i &= {_DOWN} \sin\alpha_i",
        rf"&\quad - {_RIGHT} <<gd2-load: \cos\omega_i>>] \cos\alpha_i",
        way=f"With the misprint mended, the brackets are those of GD1. {BRACKETS} {DIFFERENCES}",
    ),
    "GD3": printed(
        r"P_i &= N'_i \tan\varphi'_i + c' \, b_i \sec\alpha_i",
        way="The code passes $N'$ and $c' b \\sec\\alpha$ to T3's `shear_strength`, which multiplies the first by "
        "$\\tan\\varphi'$ and adds the second.",
    ),
    "GD4": printed(
        r"S_i &= \frac{P_i}{FS} = \frac{N'_i \tan\varphi'_i + c' \, b_i \sec\alpha_i}{FS}",
        way="The code is the first form. GD3 supplies P.",
    ),
    "GD5": printed(r"X_i &= \lambda \, f_i \, E_i", way=f"{SAME} λ is `lam`, because Python reserves `lambda`."),
    "GD6": printed(
        r"0 &= -E_i \left[ z_i + \frac{b_i}{2} \tan\alpha_i \right]",
        r"&\quad + E_{i-1} \left[ z_{i-1} - \frac{b_i}{2} \tan\alpha_i \right]",
        r"&\quad - H_i \left[ z_{w,i} + \frac{b_i}{2} \tan\alpha_i \right]",
        r"&\quad + H_{i-1} \left[ z_{w,i-1} - \frac{b_i}{2} \tan\alpha_i \right]",
        r"&\quad + \frac{b_i}{2} (X_i + X_{i-1}) - K_c W_i \frac{h_i}{2}",
        r"&\quad + U_{t,i} \sin\beta_i \, h_i + Q_i \sin\omega_i \, h_i",
        way="The code returns the right side, term by term. Interface i is `right`, and interface i−1 is `left`. The "
        "earthquake acts at the centre of weight `h_g`, which is $h/2$ in one soil. The table is right; the erratum "
        "is in the equations that the SRS derives from it.",
    ),
    "GD7": printed(
        r"F_{x,i} &= -\Delta H_i - K_c W_i - U_{b,i} \sin\alpha_i \\ &\quad + U_{t,i} \sin\beta + Q_i \sin\omega_i",
        r"F_{y,i} &= -W_i + U_{b,i} \cos\alpha_i \\ &\quad - U_{t,i} \cos\beta_i - Q_i \cos\omega_i",
        way="The code is the same two equations. $K_c W_i$ is DD7's `K_E`.",
    ),
    "GD8": printed(
        r"\begin{bmatrix} p_{t,i} \\ p_{n,i} \end{bmatrix} &= \begin{bmatrix} K_{t,i} & 0 \\ 0 & K_{n,i} \end{bmatrix}"
        r" \begin{bmatrix} \delta t_i \\ \delta n_i \end{bmatrix}",
        way="The matrix is diagonal, so each row is T5. δt and δn are GD9's δu and δv.",
    ),
    "GD9": printed(
        r"\bar\delta_i &= \begin{bmatrix} \delta x_i \\ \delta y_i \end{bmatrix}",
        r"\bar\epsilon_i &= \begin{bmatrix} \delta u_i \\ \delta v_i \end{bmatrix} = \begin{bmatrix} \cos\alpha_i &"
        r" \sin\alpha_i \\ -\sin\alpha_i & \cos\alpha_i \end{bmatrix} \bar\delta_i",
        way="The code has one line for each row of the matrix.",
    ),
    "DD1": printed(
        r"W_i &= b_i <<dd1-layers: \times>> \begin{cases}"
        r" [y_{us,i} - y_{slip,i}] \, \gamma_{Sat} & y_{wt,i} \ge y_{us,i} \\"
        r" [y_{us,i} - y_{wt,i}] \, \gamma + [y_{wt,i} - y_{slip,i}] \, \gamma_{Sat} & y_{us,i} > "
        r"y_{wt,i} > y_{slip,i} \\"
        r" [y_{us,i} - y_{slip,i}] \, \gamma & y_{wt,i} \le y_{slip,i} \end{cases}",
        way="The three cases are `submerged`, `partly_wet` and `dry`. They are applied to each layer, with its top for "
        f"$y_{{us}}$ and its bottom for $y_{{slip}}$, and `np.add.reduce` adds the layers. {CASES}",
    ),
    "DD2": printed(
        r"U_{b,i} &= \ell_{b,i} \begin{cases} [y_{wt,i} - y_{slip,i}] \, \gamma_w & y_{wt,i} > y_{slip,i} \\"
        r" 0 & y_{wt,i} \le y_{slip,i} \end{cases}",
        way=CASES,
    ),
    "DD3": printed(
        r"U_{t,i} &= <<dd6-length: \ell_{s,i}>> \begin{cases} [y_{wt,i} - y_{us,i}] \, \gamma_w & "
        r"y_{wt,i} > y_{us,i} \\"
        r" 0 & y_{wt,i} \le y_{us,i} \end{cases}",
        way=f"Here $\\ell_s$ is the length of the top, `top_length`. {CASES}",
    ),
    "DD4": printed(
        rf"H_i &= \begin{{cases}} \frac{{[y_{{us,i}} - y_{{slip,i}}]^2}}{{2}} {_SATURATED}"
        rf" + <<dd4-pond: [y_{{wt,i}} - y_{{us,i}}]^2>> {_SATURATED} & y_{{wt,i}} \ge y_{{us,i}} \\"
        rf" \frac{{[y_{{wt,i}} - y_{{slip,i}}]^2}}{{2}} {_SATURATED} & y_{{us,i}} > y_{{wt,i}} > y_{{slip,i}} \\"
        r" 0 & y_{wt,i} \le y_{slip,i} \end{cases}",
        way="The cases are `under_pond`, `partly_wet` and 0. The code has $\\gamma_w$ throughout, and multiplies the "
        f"pond's depth by the interface's height. {CASES}",
    ),
    "DD5": printed(
        r"<<dd5-arctangent: \alpha_i>> &= \frac{y_{slip,i} - y_{slip,i-1}}{x_{slip,i} - x_{slip,i-1}}",
        r"<<dd5-arctangent: \beta_i>> &= \frac{y_{us,i} - y_{us,i-1}}{x_{us,i} - x_{us,i-1}}",
        way="Both denominators are the width `b`. Each ratio is a gradient, so the code takes its arctangent. An "
        "`Angle` keeps its sine, cosine and tangent, which other equations read as `alpha.sin` and so on.",
    ),
    "DD6": printed(
        r"b_i &= x_{slip,i} - x_{slip,i-1}",
        r"\ell_{b,i} &= b_i \sec\alpha_i",
        r"<<dd6-length: \ell_{s,i}>> &= b_i \sec\beta_i",
        way="Each line is one function. The SRS uses $\\ell_s$ again in DD13, for the height of an interface, so the "
        "code has `top_length` for this one and `height` for that.",
    ),
    "DD7": printed(r"K_{E,i} &= K_c W_i", way=f"{SAME} $K_c$ is `kh`, as in the input file."),
    "DD8": printed(
        r"& Q_i, \; \omega_i",
        way="The SRS takes both as inputs for each slice. A user gives strips and line loads instead, so the code "
        "finds their resultant on each slice.",
    ),
    "DD9": printed(
        r"& E_i, \quad X_i = \lambda \, f_i \, E_i",
        way="IM3 gives E, and GD5 gives X. GD1 and GD2 need only their differences across a slice, "
        "which the code returns.",
    ),
    "DD10": printed(
        rf"R_i &= \big( {_FREE_DOWN} \cos\alpha_i",
        rf"&\quad + {_FREE_RIGHT} \sin\alpha_i",
        r"&\quad - U_{b,i} \big) \tan\varphi' + c'_i \, b_i \sec\alpha_i",
        way=f"{BRACKETS} What is inside the round brackets is `N_free`, the SRS's $N^*$.",
    ),
    "DD11": printed(rf"T_i &= {_FREE_DOWN} \sin\alpha_i", rf"&\quad - {_FREE_RIGHT} \cos\alpha_i", way=BRACKETS),
    "DD12": printed(
        r"\bar K_{s,i} &= \begin{bmatrix} <<dd12-interface: K_{st,i}>> & 0 \\ 0 & <<dd12-interface: "
        r"K_{sn,i}>> \end{bmatrix}",
        r"\bar K_{b,i} &= \begin{bmatrix} K_{bA,i} & K_{bB,i} \\ K_{bB,i} & <<dd12-base: K_{bA,i}>> \end{bmatrix}",
        r"K_{bA,i} &= K_{bt,i} \cos^2\alpha_i + K_{bn,i} \sin^2\alpha_i",
        r"K_{bB,i} &= (K_{bt,i} - K_{bn,i}) \sin\alpha_i \cos\alpha_i",
        way="Each matrix times $\\bar\\delta_i$ gives the stresses $p_x$ and $p_y$; the last two lines "
        "are equations 10 "
        "and 11. The code names the mended corner `K_bC`. `np.moveaxis` only puts each slice's matrix "
        "in the last two axes.",
    ),
    "DD13": printed(
        r"& -\ell_{s,i-1} \bar K_{s,i-1} \, \bar\delta_{i-1}",
        r"& + (\ell_{s,i-1} \bar K_{s,i-1} + \ell_{b,i} \bar K_{b,i} + \ell_{s,i} \bar K_{s,i}) \, \bar\delta_i",
        r"& - \ell_{s,i} \bar K_{s,i} \, \bar\delta_{i+1} = \begin{bmatrix} F_{x,i} \\ F_{y,i} \end{bmatrix}",
        way="The code returns the matrix in front of each displacement: `before`, `own` and `after` are the three "
        "lines. Here $\\ell_s$ is an interface's height, `side_left` or `side_right`. IM4 multiplies them out.",
    ),
    "DD14": printed(
        r"K_t &= \frac{E}{2[1+\nu]} \frac{<<dd14-share: 0.1>>}{b}"
        r" + \frac{<<dd14-strength: c - \sigma \tan\phi>>}{|\delta u| + a}",
        rf"K_n &= \begin{{cases}} \frac{{E[1-\nu]}}{{{_CONFINED}}} & v \le 0 \\"
        rf" \frac{{0.01 \, E[1-\nu]}}{{{_CONFINED}}} + \frac{{\kappa}}{{\delta v + A}} & v \ge 0 \end{{cases}}",
        way="Young's modulus E is `youngs_modulus`, since E is also the interslice force. The first case of $K_n$ is "
        "`K_0`: it is divided by b, and made 1000 times as stiff so that closed joints do not overlap. "
        f"$c - \\sigma \\tan\\phi$ is `joint_strength`. {CASES}",
    ),
    "IM1": printed(
        rf"FS &= \frac{{{_PRODUCTS.format('R')}}}{{{_PRODUCTS.format('T')}}}",
        way="`factor_by_products` is this equation: it starts from $R_n$ and $T_n$, and its loop is the sum over v. "
        "A search needs it for thousands of surfaces, so `carry_factors` works out all the products Π at once, and "
        "`morgenstern_price_factor` uses them. The derivation shows that the two agree.",
    ),
    "IM2": printed(
        r"C1_i &= \begin{cases} <<im2-ends: b_1 [E_1 + H_1] \tan\alpha_1>> & i = 1 \\"
        r" b_i [(E_i + E_{i-1}) + (H_i + H_{i-1})] \tan\alpha_i \\"
        r" \quad + h_i (K_c W_i - 2 U_{t,i} \sin\beta_i - 2 Q_i <<im2-load: \cos\omega_i>>) & 2 \le i \le n-1 \\"
        r" <<im2-ends: b_n [E_{n-1} + H_{n-1}] \tan\alpha_{n-1}>> & i = n \end{cases}",
        r"C2_i &= \begin{cases} b_1 E_1 f_1 & i = 1 \\ b_i (f_i E_i + f_{i-1} E_{i-1}) & 2 \le i \le n-1 \\"
        r" b_n E_{n-1} f_{n-1} & i = n \end{cases}",
        r"\lambda &= \frac{\sum_{i=1}^n C1_i}{\sum_{i=1}^n C2_i}",
        way="With $E_0 = E_n = 0$ the middle case serves the end slices too, so the code has only that. "
        "$h_i K_c W_i$ is `2 * K_E * h_g`, which is the same in one soil. The SRS has no crack, so its "
        "`crack_moment` is 0.",
    ),
    "IM3": printed(
        r"E_i &= \begin{cases} \frac{FS \, T_i - R_i}{\Phi_i} & i = 1 \\"
        r" \frac{\Psi_{i-1} E_{i-1} + FS \, T_i - R_i}{\Phi_i} & <<im3-start: 1>> \le i \le n-1 \\"
        r" 0 & i = 0 \text{ and } i = n \end{cases}",
        r"\Phi_i &= [\lambda f_i \cos\alpha_i - \sin\alpha_i] \tan\varphi'_i"
        r" \\ &\quad - [\lambda f_i \sin\alpha_i + \cos\alpha_i] \, FS",
        r"\Psi_i &= [\lambda f_i \cos\alpha_{i+1} - \sin\alpha_{i+1}] <<eq20-friction: \tan\varphi'>>"
        r" \\ &\quad - [\lambda f_i \sin\alpha_{i+1} + \cos\alpha_{i+1}] \, FS",
        way="Φ and Ψ are equations 19 and 20; Ψ is Φ with the next slice's α and φ′. `next_interslice_force` is the "
        "middle case, and with $E_0 = 0$ it is the first as well. $E_n$ comes out as 0 once FS satisfies IM1. "
        "`interslice_normal_forces` gives the same values without a loop, as the last steps of the derivation show.",
    ),
    "IM4": printed(
        r"& -\Delta H_i - K_c W_i - U_{b,i} \sin\alpha_i + U_{t,i} \sin\beta_i + Q_i \sin\omega_i",
        r"&\quad = \delta x_{i-1} (-\ell_{s,i-1} K_{sn,i-1})",
        r"&\qquad + \delta x_i (<<im4-signs: ->> \ell_{s,i-1} K_{sn,i-1} + \ell_{s,i} K_{sn,i} + \ell_{b,i} K_{bA,i})",
        r"&\qquad + \delta x_{i+1} (-\ell_{s,i} K_{sn,i}) + \delta y_i (<<im4-signs: ->> \ell_{b,i} K_{bB,i})",
        r"& -W_i + U_{b,i} \cos\alpha_i - U_{t,i} \cos\beta_i - Q_i \cos\omega_i",
        r"&\quad = \delta y_{i-1} (-\ell_{s,i-1} K_{st,i-1})",
        r"&\qquad + \delta y_i (<<im4-signs: ->> \ell_{s,i-1} K_{st,i-1} + \ell_{s,i} K_{st,i}"
        r" + \ell_{b,i} <<dd12-base: K_{bA,i}>>)",
        r"&\qquad + \delta y_{i+1} (-\ell_{s,i} K_{st,i}) + \delta x_i (<<im4-signs: ->> \ell_{b,i} K_{bB,i})",
        way="The left sides are GD7's $F_x$ and $F_y$. The right sides are the first two functions, and every "
        "reported solution is checked with them. The other three hold the same equations as DD13's matrices, so that "
        "all 2n can be solved together.",
    ),
    "IM5": printed(
        rf"FS_{{Loc,i}} &= \frac{{{_BASE_STRENGTH}}}{{{_BASE_SHEAR}}}",
        rf"FS &= "
        rf"\frac{{\sum_{{i=1}}^n \ell_{{b,i}} [{_BASE_STRENGTH}]}}{{\sum_{{i=1}}^n \ell_{{b,i}} [{_BASE_SHEAR}]}}",
        way="The numerator is `tau_f`, and the denominator, with its sign changed, is `tau`. Both ratios are then T1.",
    ),
    "IM6": printed(
        r"FS_{Min} &= \Upsilon(\{x_{cs}, y_{cs}\}, \text{Input})",
        way="Υ is the `minimiser`. In a run it is the whole search of one face, which yields each local "
        "minimum that it "
        "has confirmed; see [G2](G2.md).",
    ),
}
