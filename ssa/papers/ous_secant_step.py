"""OUS: secant step for λ."""

from ssa.theory.quantities import Array, equation


@equation
def secant_step(lam_left: Array, lam_right: Array, gap_left: Array, gap_right: Array) -> Array:
    r"""Return :math:`(\lambda_L \Delta F_R - \lambda_R \Delta F_L) / (\Delta F_R - \Delta F_L)`.

    Ouyang et al. 2024, section 3.2.2, step (iii), which prints a plus (erratum ``ouyang-secant``).
    """
    return (lam_left * gap_right - lam_right * gap_left) / (gap_right - gap_left)
