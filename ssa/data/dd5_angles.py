"""DD5: angles of a slice's base and top."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def base_angle(y_slip_left: Array, y_slip_right: Array, b: Array) -> Angle:
    r"""Return :math:`\alpha`, the inclination of the slip surface across a slice of width :math:`b` [m].

    Examples
    --------
    >>> round(float(base_angle(y_slip_left=3.0, y_slip_right=5.0, b=2.0).degrees), 9)
    45.0
    """
    return inclination(y_slip_left, y_slip_right, b)


@equation
def top_angle(y_ground_left: Array, y_ground_right: Array, b: Array) -> Angle:
    r"""Return :math:`\beta`, the inclination of the ground across the slice.

    Examples
    --------
    >>> round(float(top_angle(y_ground_left=8.0, y_ground_right=6.0, b=2.0).degrees), 9)
    -45.0
    """
    return inclination(y_ground_left, y_ground_right, b)


@equation
def inclination(y_left: Array, y_right: Array, b: Array) -> Angle:
    r"""Return :math:`\arctan[(y_i - y_{i-1}) / b]`, positive where the line rises to the right.

    The SRS leaves out the arctangent (erratum ``dd5-arctangent``).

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
