"""DD5: angles of a slice's base and top."""

from ssa.theory.quantities import Angle, Array


def inclination(y_left: Array, y_right: Array, b: Array) -> Angle:
    r"""Return :math:`\arctan[(y_i - y_{i-1}) / b]`, positive where the line rises to the right.

    The slip surface gives :math:`\alpha` and the ground :math:`\beta`. The SRS leaves out the arctangent
    (erratum ``dd5-arctangent``).

    Parameters
    ----------
    y_left, y_right : heights of the line at the slice's two interfaces [m].
    b : :math:`b` [m], from DD6.

    Examples
    --------
    >>> round(float(inclination(y_left=3.0, y_right=5.0, b=2.0).degrees), 9)
    45.0
    """
    return Angle.arctan((y_right - y_left) / b)
