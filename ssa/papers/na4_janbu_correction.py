"""NA4: Janbu's correction factor."""

from ssa.theory.quantities import Array, equation


@equation
def correction_factor(sag: Array, chord: Array, b_1: Array) -> Array:
    r"""Return :math:`f_0 = 1 + b_1 [D/L - 1.4 (D/L)^2]` [-] (Naderi Pour and Asakereh 2015, eq. 4).

    :math:`D` is the surface's greatest distance below its chord, of length :math:`L`. The paper's
    :math:`b_1 = 0.5` holds only for soil with both cohesion and friction (erratum ``naderi-janbu``).

    Examples
    --------
    >>> round(correction_factor(sag=2.0, chord=10.0, b_1=0.5), 9)
    1.072
    """
    return 1 + b_1 * (sag / chord - 1.4 * (sag / chord) ** 2)
