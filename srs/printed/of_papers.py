"""The papers' equations. Sums run over the slices."""

from srs.printed.form import printed

_RENAMED = "The paper's V is the interslice shear X, its β the base's length, and its μ the pore pressure."
_LUMPED = "The code lumps every downward load as `V`, and $(c' - u \\tan\\varphi') \\ell_b$ as `P_0`."
_STRENGTH = r"(c'_i \beta_i + (N_i - \mu_i \beta_i) \tan\phi'_i)"
_LOAD = r"V_{Ri} - V_{Li} + W_i - k_v W_i + q_i \, dx"
_NO_LOAD = r"(c'_i - \mu_i \tan\phi'_i) \beta_i"

PRINTED = {
    "OU1": printed(
        r"\tau &= c' + (\sigma - u_a) \tan\varphi' + <<ouyang-saturated: (u_a - u_w) \tan\varphi^b>>",
        way="The code gathers the first and last terms as an apparent cohesion, above the water table "
        "only. T3 adds the second.",
    ),
    "OU7": printed(
        r"m_{\alpha i} &= \cos\alpha_i + \frac{\sin\alpha_i \tan\phi'_i}{F_s}", way="The code is the same equation."
    ),
    "OU13": printed(
        r"dE &= (\rho \tan\alpha) \, dx - \tan\alpha \, dX - \frac{1}{\cos\alpha} dS_m",
        way="The code has the form with X and S eliminated: step 8 of [OU19](OU19.md). Its x runs from the toe, the "
        "opposite of the paper's, which changes the sign, and it adds a horizontal load `g`.",
    ),
    "OU16": printed(
        r"\bar m_x &= m_x + \lambda f(x) \left( \sin\alpha - \cos\alpha \frac{\tan\phi'}{F_s} \right)",
        way="The code is the same equation. It equals −Φ/FS of IM3.",
    ),
    "OU19": printed(
        r"dX &= <<ouyang-interslice: \lambda f(x) \, dE>>",
        r"\bar N &= \frac{1}{\bar m_x} \Big[ \rho - \frac{c'}{F_s} \tan\alpha"
        r" + u_a \frac{\tan\alpha}{F_s} (\tan\phi' - \tan\phi^b)",
        r"&\qquad + u_w \frac{\tan\alpha}{F_s} \tan\phi^b \Big]",
        r"&\quad + \frac{1}{\bar m_x \, <<ouyang-normal: \lambda f(x)>> \, F_s}"
        r" [c' + u_a (\tan\phi^b - \tan\phi') - u_w \tan\phi^b]",
        way="These are equations 12 and 19. The last bracket is `A`, and the first is $\\rho - A "
        "\\tan\\alpha / F$. The code "
        "has λf above the line, and adds the terms in a horizontal load `g` and in $f'E$. The "
        "derivation takes each in turn.",
    ),
    "OU22": printed(
        r"x_{kj} &= \alpha_j (<<ouyang-intervals: x^k - x^{k-1}>>) + x^{k-1}",
        r"y_{kj} &= S(x_{kj})",
        way="The paper's $\\alpha_j$ are the `nodes`. The code also returns their weights, and a matrix "
        "that integrates "
        "from the start of an interval to each point, which the equation for E needs.",
    ),
    "OUS": printed(
        r"\lambda_M &= \frac{\lambda_L \Delta F(\lambda_R) <<ouyang-secant: +>> \lambda_R \Delta F(\lambda_L)}"
        r"{\Delta F(\lambda_R) - \Delta F(\lambda_L)}",
        way="ΔF is the `gap` between the factors from moments and from forces. The code has a minus for the plus.",
    ),
    "AL3": printed(
        r"& V_{Li} - V_{Ri} + Sm_i \sin\alpha_i + N_i \cos\alpha_i \\ &\quad - W_i + k_v W_i - q_i \, dx = 0",
        way="The code takes from it only $W_i - k_v W_i$, which stands in for W in the SRS's equations.",
    ),
    "AL4": printed(
        rf"N_i &= \frac{{{_LOAD} - \frac{{{_NO_LOAD} \sin\alpha_i}}{{FS}}}}"
        r"{\cos\alpha_i + \frac{\tan\phi'_i \sin\alpha_i}{FS}}",
        way=f"{_RENAMED} {_LUMPED} The denominator is OU7's `m`.",
    ),
    "AL4A": printed(
        rf"N_i &= \frac{{{_LOAD} - \frac{{(c'_i - \frac{{W_i r_u}}{{dx}} \tan\phi'_i) \beta_i \sin\alpha_i}}{{FS}}}}"
        r"{\cos\alpha_i + \frac{\tan\phi'_i \sin\alpha_i}{FS}}",
        way="This is AL4 with the pore pressure $W_i r_u / dx$. The code gives that pressure times the base's length.",
    ),
    "AL6": printed(
        rf"FS_m &= \frac{{\sum [{_STRENGTH} \, r_i]}}"
        r"{\sum [W_i x_i - k_v W_i x_i + k_h W_i e_i + <<alok-surcharge: q_i \, dx>> - N_i f_i]}",
        way="The round bracket is GD3's `P`. The loads' moments are added up as `M`, and the arm $f_i$ is `offset`.",
    ),
    "AL8": printed(
        rf"FS_f &= \frac{{\sum [{_STRENGTH} \cos\alpha_i]}}{{\sum [k_h W_i + N_i \sin\alpha_i]}}",
        way="The round bracket is GD3's `P`. `G` is every load toward the crest, so an earthquake alone "
        "gives $G = -k_h W$.",
    ),
    "AL11": printed(
        rf"E_{{Ri}} &= E_{{Li}} + \frac{{{_NO_LOAD} <<alok-recurrence: \sin\alpha_i>>}}{{FS}} - k_h W_i",
        rf"&\quad + \frac{{{_LOAD} - \frac{{{_NO_LOAD} \sin\alpha_i}}{{FS}}}}{{FS}}",
        r"&\qquad \times \frac{\tan\phi'_i - FS \tan\alpha_i}"
        r"{\left( 1 + \frac{\tan\phi'_i \tan\alpha_i}{FS} \right)^{<<alok-recurrence: 2>>}}",
        way=f"{_RENAMED} {_LUMPED} It returns the part without interslice shear, `e_0`, and the "
        f"coefficient of that shear, `e_1`.",
    ),
    "AL13": printed(
        r"\lambda_{k+1} &= \lambda_k - \frac{f_{NR}(\lambda_k)}{<<alok-derivative: f'_{NR}(\lambda_k)>>}",
        way="$f_{NR}$ is the `gap` between the two factors. The solver measures its true `slope`, in "
        "place of the paper's formula.",
    ),
    "NA1": printed(
        r"FS &= \frac{\sum [c \, \Delta l_i + (w_i \cos\alpha_i - u_i \Delta l_i \cos^2\alpha_i) \tan\varphi]}"
        r"{\sum w_i \sin\alpha_i}",
        way="The code is the water's term, with `U_b` for $u_i \\Delta l_i$. The ratio itself is "
        "[AL6](AL6.md) on a circle.",
    ),
    "NA4": printed(
        r"f_0 &= 1 + <<naderi-janbu: 0.5>> \left[ \frac{D}{L} - 1.4 \left( \frac{D}{L} \right)^2 \right]",
        way="D is the `sag` and L the `chord`. The 0.5 is `b_1`, which depends on the kind of soil.",
    ),
    "NA6": printed(
        r"& \sum Q_i = 0",
        r"& \sum Q_i (x_{b_i} \sin\theta - y_{b_i} \cos\theta) = 0",
        way="The first is T2's sum. The code is the second, with the `couple` of any load that does not "
        "pass through the base.",
    ),
    "NA7": printed(
        r"Q_i &= \frac{w_i \sin\alpha_i <<naderi-spencer: - c \, \Delta l_i + w_i \cos\alpha_i \tan\varphi / FS>>}"
        r"{\cos(\alpha_i - \theta) + \sin(\alpha_i - \theta) \tan\varphi / FS}",
        way="With its brackets restored, the numerator is DD11's T less DD10's R over FS. The "
        "denominator is `m_theta`.",
    ),
}
