"""DD9: the net interslice forces on one slice."""

from ssa.general.gd5_interslice_shear import interslice_shear
from ssa.theory.quantities import Array, equation


@equation
def net_interslice_forces(
    lam: Array, f_left: Array, f_right: Array, E_left: Array, E_right: Array
) -> tuple[Array, Array]:
    r"""Return :math:`(E_i - E_{i-1}, X_i - X_{i-1})` [kN/m], with :math:`X = \lambda f E` by GD5.

    Parameters
    ----------
    lam : :math:`\lambda` [-], from IM2.
    f_left, f_right : :math:`f` [-] at the slice's two interfaces.
    E_left, E_right : :math:`E` [kN/m] there, from IM3.

    Examples
    --------
    >>> net_interslice_forces(0.5, f_left=0.5, f_right=1.0, E_left=80.0, E_right=100.0)
    (20.0, 30.0)
    """
    X_left = interslice_shear(lam, f_left, E_left)
    X_right = interslice_shear(lam, f_right, E_right)
    return E_right - E_left, X_right - X_left
