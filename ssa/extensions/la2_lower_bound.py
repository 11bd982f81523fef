"""LA2: the lower-bound theorem.

If some stresses balance the loads everywhere, and pass LA1 everywhere with the strength divided by FS, then the slope
stands with that strength: its true factor is at least FS. They need not be the real stresses. Any will do.

Balance is T2 for a small square, and for a small piece of an edge. Stresses are total, and positive in compression.
"""

from ssa.theory.quantities import Array, equation


@equation
def unbalanced_force(
    dsigma_x_dx: Array, dsigma_y_dy: Array, dtau_dx: Array, dtau_dy: Array, body_x: Array, body_y: Array
) -> tuple[Array, Array]:
    r"""Return the rightward and upward force left over on a unit volume [kN/m³]. In equilibrium both are zero.

    Parameters
    ----------
    dsigma_x_dx, dsigma_y_dy, dtau_dx, dtau_dy : the gradients of the stresses [kPa/m].
    body_x, body_y : the rightward and upward load on a unit volume [kN/m³]; weight is negative.

    Examples
    --------
    Under level ground the vertical stress grows by 18 kPa for each metre of depth, and so carries the weight.

    >>> unbalanced_force(dsigma_x_dx=0.0, dsigma_y_dy=-18.0, dtau_dx=0.0, dtau_dy=0.0, body_x=0.0, body_y=-18.0)
    (0.0, 0.0)
    """
    rightward = body_x - dsigma_x_dx - dtau_dy
    upward = body_y - dtau_dx - dsigma_y_dy
    return rightward, upward


@equation
def traction(sigma_x: Array, sigma_y: Array, tau_xy: Array, n_x: Array, n_y: Array) -> tuple[Array, Array]:
    r"""Return the rightward and upward load [kPa] that must act on an edge, to balance the stress just inside it.

    On the ground it must equal the load there. Between two triangles, each must supply what the other needs.

    Parameters
    ----------
    n_x, n_y : the edge's outward unit normal [-].

    Examples
    --------
    On a level top, a vertical stress of 50 kPa needs a downward load of 50 kPa.

    >>> traction(sigma_x=20.0, sigma_y=50.0, tau_xy=5.0, n_x=0.0, n_y=1.0)
    (-5.0, -50.0)
    """
    rightward = -(sigma_x * n_x + tau_xy * n_y)
    upward = -(tau_xy * n_x + sigma_y * n_y)
    return rightward, upward
