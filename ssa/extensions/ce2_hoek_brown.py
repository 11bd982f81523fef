"""CE2: the strength of a rock mass (Hoek, Carranza-Torres and Corkum 2002)."""

import numpy as np

from ssa.theory.quantities import Array, equation


@equation
def rock_mass_constants(gsi: Array, m_i: Array, disturbance: Array) -> tuple[Array, Array, Array]:
    r"""Return the constants :math:`m_b`, :math:`s` and :math:`a` of a jointed rock mass.

    Parameters
    ----------
    gsi : the geological strength index, from 100 for intact rock down to about 5.
    m_i : the constant of the intact rock.
    disturbance : D, from 0 for undisturbed rock to 1 after heavy blasting.

    Examples
    --------
    >>> [float(value) for value in rock_mass_constants(gsi=100.0, m_i=10.0, disturbance=0.0)]
    [10.0, 1.0, 0.5]
    """
    m_b = m_i * np.exp((gsi - 100) / (28 - 14 * disturbance))
    hb_s = np.exp((gsi - 100) / (9 - 3 * disturbance))
    hb_a = 1 / 2 + (np.exp(-gsi / 15) - np.exp(-20 / 3)) / 6
    return m_b, hb_s, hb_a


@equation
def hoek_brown_circle(sigma_3: Array, sigma_ci: Array, m_b: Array, hb_s: Array, hb_a: Array) -> tuple[Array, Array]:
    r"""Return the deviator stress at failure, :math:`\sigma_{ci} (m_b \sigma'_3 / \sigma_{ci} + s)^a` [kPa], and K.

    K is the rate at which :math:`\sigma'_1` grows with :math:`\sigma'_3`.

    Examples
    --------
    >>> hoek_brown_circle(sigma_3=30.0, sigma_ci=100.0, m_b=10.0, hb_s=1.0, hb_a=0.5)
    (200.0, 3.5)
    """
    confinement = m_b * sigma_3 / sigma_ci + hb_s
    return sigma_ci * confinement**hb_a, 1 + hb_a * m_b * confinement ** (hb_a - 1)


@equation
def envelope_point(sigma_3: Array, deviator: Array, K_rate: Array) -> tuple[Array, Array, Array]:
    r"""Return :math:`\sigma'` and :math:`\tau_f` [kPa] where the envelope touches that circle, and its slope there.

    Examples
    --------
    >>> [float(value) for value in envelope_point(sigma_3=30.0, deviator=200.0, K_rate=4.0)]
    [70.0, 80.0, 0.75]
    """
    sigma_eff = sigma_3 + deviator / (K_rate + 1)
    tau_f = deviator * np.sqrt(K_rate) / (K_rate + 1)
    return sigma_eff, tau_f, (K_rate - 1) / (2 * np.sqrt(K_rate))
