"""IM6: the critical slip surface."""

from collections.abc import Callable, Iterable
from typing import TypeVar

Input = TypeVar("Input")
Surface = TypeVar("Surface")


def critical_slip(minimiser: Callable[[Input], Iterable[tuple[float, Surface]]], slope: Input) -> tuple[float, Surface]:
    r"""Return :math:`FS_{min}` and the surface that gives it.

    Parameters
    ----------
    minimiser : :math:`\Upsilon`. It yields the local minima that it finds, each as a factor and a surface.
    slope : the geometry, the soils and the water, in whatever form the minimiser takes.

    Examples
    --------
    >>> critical_slip(lambda slope: [(1.6, "shallow"), (1.3, "toe"), (1.4, "deep")], slope=None)
    (1.3, 'toe')
    """
    return min(minimiser(slope), key=lambda found: found[0])
