"""SF1: the set angle θ of the total force between slices, in two methods that balance only the forces.

With λ = 1, tan θ takes the place of the interslice function f in GD5, IM1 and IM3.
"""

from ssa.theory.quantities import Angle, Array, equation


@equation
def corps_side_force(beta: Angle) -> Array:
    r"""Return :math:`\tan\theta = \tan\beta`: the Corps of Engineers take the force to be parallel to the ground.

    Examples
    --------
    >>> round(float(corps_side_force(beta=Angle.arctan(0.5))), 9)
    0.5
    """
    return beta.tan


@equation
def lowe_karafiath_side_force(alpha: Angle, beta: Angle) -> Array:
    r"""Return :math:`\tan\theta = (\tan\alpha + \tan\beta) / 2`, the mean of the slopes of the base and the ground.

    Examples
    --------
    >>> round(float(lowe_karafiath_side_force(alpha=Angle.arctan(0.1), beta=Angle.arctan(0.5))), 9)
    0.3
    """
    return (alpha.tan + beta.tan) / 2
