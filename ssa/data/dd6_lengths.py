"""DD6: lengths of a slice.

The SRS's :math:`\\ell_s` stands for two lengths (erratum ``dd6-length``). Here the top's is a
:func:`top_length` and the interface's is a :func:`height`.
"""

from ssa.theory.quantities import Angle, Array, equation


@equation
def width(x_left: Array, x_right: Array) -> Array:
    r"""Return :math:`b = x_i - x_{i-1}` [m].

    Examples
    --------
    >>> width(x_left=12.0, x_right=14.5)
    2.5
    """
    return x_right - x_left


@equation
def inclined_length(b: Array, alpha: Angle) -> Array:
    r"""Return :math:`\ell_b = b \sec\alpha` [m], the length of the base.

    Examples
    --------
    >>> round(float(inclined_length(4.0, Angle.arctan(0.75))), 9)
    5.0
    """
    return b / alpha.cos


@equation
def top_length(b: Array, beta: Angle) -> Array:
    r"""Return :math:`\ell_t = b \sec\beta` [m], the length of the top.

    Examples
    --------
    >>> round(float(top_length(4.0, Angle.arctan(-0.75))), 9)
    5.0
    """
    return b / beta.cos


@equation
def height(y_ground: Array, y_slip: Array) -> Array:
    r"""Return :math:`y_{us} - y_{slip}` [m]: :math:`h` at a slice's middle, :math:`\ell_s` at an interface.

    Examples
    --------
    >>> height(y_ground=10.0, y_slip=6.5)
    3.5
    """
    return y_ground - y_slip
