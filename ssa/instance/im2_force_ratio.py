"""IM2: the ratio of interslice shear to normal force.

One expression, the SRS's equation 15, serves every slice. Its table has special cases for the end slices
that lose terms, and a cosine for a sine (errata ``im2-ends`` and ``im2-load``).
"""

from ssa.theory.quantities import Angle, Array, equation
from ssa.theory.t2_equilibrium import resultant


@equation
def overturning_term(
    b: Array, h: Array, h_g: Array, E_left: Array, E_right: Array, H_left: Array, H_right: Array,
    K_E: Array, U_t: Array, Q: Array, alpha: Angle, beta: Angle, omega: Angle,
) -> Array:  # fmt: skip
    r"""Return :math:`C1` [kN m/m], twice the moment that the interslice shear must balance.

    Parameters
    ----------
    b, h, h_g : :math:`b`, :math:`h`, :math:`h_g` [m], from DD6 and DD1; :math:`2 h_g = h` in one soil.
    E_left, E_right, H_left, H_right : interslice forces [kN/m], from IM3 and DD4.
    K_E, U_t, Q : :math:`K_c W`, :math:`U_t`, :math:`Q` [kN/m], from DD7, DD3, DD8.
    alpha, beta, omega : :math:`\alpha`, :math:`\beta`, :math:`\omega`, from DD5 and DD8.

    Examples
    --------
    2 (30 + 50) 0.75 + 2 x 6 x 2:

    >>> alpha, level = Angle.arctan(0.75), Angle.arctan(0.0)
    >>> float(overturning_term(2, 4, 2, 30, 50, 0, 0, 6, 0, 0, alpha, level, level))
    144.0
    """
    sides = b * ((E_right + E_left) + (H_right + H_left)) * alpha.tan
    return sides + 2 * (K_E * h_g - h * (U_t * beta.sin + Q * omega.sin))


@equation
def shear_term(b: Array, f_left: Array, f_right: Array, E_left: Array, E_right: Array) -> Array:
    r"""Return :math:`C2 = b (f_i E_i + f_{i-1} E_{i-1})` [kN m/m].

    Examples
    --------
    >>> shear_term(2.0, f_left=0.5, f_right=1.0, E_left=30.0, E_right=50.0)
    130.0
    """
    return b * (f_right * E_right + f_left * E_left)


@equation
def force_ratio(C1: Array, C2: Array, crack_moment: Array) -> Array:
    r"""Return :math:`\lambda = (\sum C1 + 2 H_n z_{w,n}) / \sum C2` [-] (equation 15).

    Parameters
    ----------
    C1, C2 : [kN m/m], from :func:`overturning_term` and :func:`shear_term`.
    crack_moment : :math:`H_n z_{w,n}` [kN m/m] of the water in a tension crack; zero in the SRS.

    Examples
    --------
    >>> float(force_ratio([10.0, 50.0], [80.0, 120.0], crack_moment=0.0))
    0.3
    """
    return (resultant(C1) + 2 * crack_moment) / resultant(C2)
