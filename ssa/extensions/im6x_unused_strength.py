"""IM6X: the share of a mass's strength that a solution leaves unused.

A rigid mass can slide on a plane, and turn on a circle or a log-spiral. On any other surface it must shear inside
itself, and the soil resists that. Morgenstern-Price sets the interslice shear from λ and never asks for that
strength, so on a sharply bent surface its factor is too low. Virtual work measures by how much.

Each block of the mass moves toward the toe at its own ``speed``, and all turn together at a rate ``spin``.
"""

import numpy as np

from ssa.theory.quantities import Angle, Array, equation
from ssa.theory.t2_equilibrium import resultant
from ssa.theory.t3_shear_strength import shear_strength

PLAIN_ALLOWANCE = 0.04
"""The share that may go unused in uniform soil. Sound minima of gentle slopes leave 2 to 4%."""

SEAM_ALLOWANCE = 0.05
"""The share that may go unused on a weak seam, where the layers force bends. Less refuses published minima."""

SEAM_WEAKNESS = 0.125
"""The mean weakness that earns the whole seam allowance: a base about two thirds as strong as the soil above it."""


@equation
def path_gradient(alpha: Angle, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`\tan(\alpha - \varphi_m)` [-], the gradient of the path on which a slice leaves its base.

    Soil swells as it shears, so the path lies at :math:`\varphi_m = \arctan(\tan\varphi' / FS)` to the base.

    Examples
    --------
    >>> round(float(path_gradient(Angle.arctan(1.0), tan_phi=0.5, fs=1.5)), 9)
    0.5
    """
    return (alpha.tan - tan_phi / fs) / (1 + alpha.tan * tan_phi / fs)


@equation
def lift(path: Array, x: Array, y: Array, speed: Array, spin: Array) -> Array:
    r"""Return :math:`w = \Omega x - (v - \Omega y) \tan(\alpha - \varphi_m)` [-].

    It is the upward speed that keeps a block on its path, less the part that the turn gives it. Where it differs
    between neighbours, they must shear past each other.

    Parameters
    ----------
    path : :math:`\tan(\alpha - \varphi_m)` [-], from :func:`path_gradient`.
    x, y : the middle of the base [m], with y measured from the surface's lowest point.
    speed, spin : :math:`v` [-], toward the toe at the level of that point, and :math:`\Omega` [1/m], clockwise.

    Examples
    --------
    Two points of a circle of radius 5, in clay that turns about the centre, (0, 5): the lift is the same at both.

    >>> path, x, y = np.array([0.0, 0.75]), np.array([0.0, 3.0]), np.array([0.0, 1.0])
    >>> lift(path, x, y, speed=1.0, spin=0.2).round(9).tolist()
    [0.0, 0.0]
    """
    return spin * x - (speed - spin * y) * path


@equation
def plane_forces(E: Array, X: Array, V: Array, G: Array, lean: Angle) -> tuple[Array, Array]:
    r"""Return the effective normal force and the downward shear [kN/m] on a plane through the foot of an interface.

    They balance the wedge of soil between the plane and the interface.

    Parameters
    ----------
    E, X : the effective forces on the interface [kN/m], from IM3 and GD5.
    V, G : the wedge's downward and rightward loads [kN/m]; both change sign if the plane leans toward the toe.
    lean : :math:`\psi`, the plane's angle from the vertical, positive away from the toe.

    Examples
    --------
    (100 - 10) 0.8 + (50 - 20) 0.6, and (100 - 10) 0.6 - (50 - 20) 0.8:

    >>> [round(float(force), 9) for force in plane_forces(E=100, X=20, V=50, G=-10, lean=Angle.arctan(0.75))]
    [90.0, 30.0]
    """
    N_plane = (E + G) * lean.cos + (V - X) * lean.sin
    S_plane = (E + G) * lean.sin - (V - X) * lean.cos
    return N_plane, S_plane


@equation
def plane_strength(N_plane: Array, plane_length: Array, tan_phi: Array, c: Array, fs: Array) -> Array:
    r"""Return :math:`(N_p \tan\varphi' + c' \ell_p) / FS` [kN/m], the shear that the plane can carry (T3).

    A plane in tension keeps its cohesion, so that tension never makes a surface look easy to shear.

    Examples
    --------
    >>> float(plane_strength(N_plane=90.0, plane_length=5.0, tan_phi=0.5, c=3.0, fs=1.5))
    40.0
    """
    return shear_strength(np.maximum(N_plane, 0.0), tan_phi, c * plane_length) / fs


@equation
def slip_motion(lean: Angle, tan_phi: Array, fs: Array) -> tuple[Array, Array]:
    r"""Return the rightward and downward speed [-] of the soil beyond a plane, for a unit slip down the plane.

    As on a base, it also moves away from the plane, by :math:`\tan\varphi_m` for each unit of slip.

    Examples
    --------
    >>> [round(float(part), 9) for part in slip_motion(Angle.arctan(0.75), tan_phi=0.6, fs=1.2)]
    [-0.2, 1.1]
    """
    rightward = lean.cos * tan_phi / fs - lean.sin
    downward = lean.cos + lean.sin * tan_phi / fs
    return rightward, downward


@equation
def drop_per_slip(rightward: Array, downward: Array, path: Array) -> Array:
    r"""Return how much lower the next block's :func:`lift` is [-], for a unit slip on the plane between the two.

    ``rightward`` and ``downward`` are from :func:`slip_motion`, and ``path`` is the next block's.

    Examples
    --------
    >>> round(drop_per_slip(rightward=-0.2, downward=1.1, path=0.5), 9)
    1.0
    """
    return downward + rightward * path


@equation
def unused_share(P_plane: Array, S_plane: Array, slip: Array, base_work: Array) -> Array:
    r"""Return :math:`d = \sum (P_p - S_p) s_p \, / \, (D_b + \sum P_p s_p)` [-].

    With every plane at its full strength the mass would have the factor :math:`FS / (1 - d)`.

    Parameters
    ----------
    P_plane, S_plane : each plane's strength, and the shear on it in the sense of its slip [kN/m].
    slip : :math:`s_p` [-], the speed of that slip.
    base_work : :math:`D_b` [kN/m], the sum over the bases of the shear times the speed of slip.

    Examples
    --------
    >>> float(unused_share(np.array([40.0, 60.0]), np.array([30.0, 20.0]), np.array([1.0, 0.5]), base_work=230.0))
    0.1
    """
    return resultant((P_plane - S_plane) * slip) / (base_work + resultant(P_plane * slip))


@equation
def base_weakness(tau_base: Array, tau_above: Array) -> Array:
    r"""Return :math:`\max(1 - \tau_b / \tau_a, 0)^2` [-]: 0 in uniform soil, and near 1 on a very weak seam.

    Parameters
    ----------
    tau_base, tau_above : the strength [kPa] of the base and of the soil above it, under the same stress.

    Examples
    --------
    >>> base_weakness(tau_base=np.array([10.0, 50.0]), tau_above=40.0).tolist()
    [0.5625, 0.0]
    """
    return np.fmax(1 - tau_base / tau_above, 0.0) ** 2


@equation
def allowed_share(mean_weakness: Array) -> Array:
    r"""Return :math:`d_{max}` [-], the greatest unused share of a polyline that a search may report.

    Examples
    --------
    >>> round(float(allowed_share(mean_weakness=0.0625)), 9)
    0.045
    """
    return PLAIN_ALLOWANCE + (SEAM_ALLOWANCE - PLAIN_ALLOWANCE) * np.minimum(mean_weakness / SEAM_WEAKNESS, 1.0)
