"""RF2: a passive element as added strength of the base that it crosses."""

from ssa.extensions.rf1_element_force import net_resistance
from ssa.theory.quantities import Angle, Array, equation


@equation
def pull_on_base(pull_x: Array, pull_y: Array, alpha: Angle) -> tuple[Array, Array]:
    r"""Return the parts of an element's pull that act up the base, and that press on it [kN/m].

    Parameters
    ----------
    pull_x, pull_y : its parts away from the toe, and upward [kN/m].

    Examples
    --------
    >>> [round(float(part), 9) for part in pull_on_base(pull_x=10.0, pull_y=0.0, alpha=Angle.arctan(0.75))]
    [8.0, 6.0]
    """
    return pull_x * alpha.cos + pull_y * alpha.sin, pull_x * alpha.sin - pull_y * alpha.cos


@equation
def passive_strength(pull_along: Array, pull_across: Array, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`T_s + T_n \tan\varphi' / \mathrm{FS}` [kN/m], which stands in for a passive pull.

    A passive element gives only the share 1 / FS of its force, as the soil does of its strength. So its part along the
    base acts just as cohesion does. Its part across the base adds friction, which is divided by the factor once more.

    Examples
    --------
    >>> float(passive_strength(pull_along=8.0, pull_across=6.0, tan_phi=0.5, fs=1.5))
    10.0
    """
    return net_resistance(pull_along=pull_along, pull_across=pull_across, tan_phi=tan_phi, fs=fs)
