"""The force in a reinforcing element, and a passive one as strength."""

from sympy import Matrix, Min

from srs.derivations import free_body as body
from srs.derivations.data import SOME
from srs.items.theory import T3
from srs.language.algebra import Expr
from srs.language.steps import Derivation, Step
from srs.language.symbols import s


def rf1(d: Derivation) -> None:
    """The three ways in which an element gives way, the friction on a sheet, and when the force counts."""
    beyond = d.given(
        "Cut the element at the slip surface. The tension there pulls on the part beyond the surface, and only the "
        "bond on that part holds it. When it is about to pull out:",
        s.pulling_out,
        s.tip_hold,
        "T2",
    )
    within = d.given(
        "The same tension pulls on the part within the mass, which both its head and its own bond hold. When the mass "
        "is about to slide off it:",
        s.stripping,
        s.head_capacity + s.head_hold,
        "T2",
    )
    least = d.given(
        "The tension grows until one of those happens, or the element breaks. One element serves a length of slope "
        "equal to the spacing.",
        s.T_r * s.spacing,
        Min(s.capacity, s.pulling_out, s.stripping),
    )
    d.conclude(
        "Put in the two tensions, and divide by the spacing.",
        s.T_r, least.solved_for(s.T_r), beyond, within,
    )  # fmt: skip

    face = d.cite(
        "A sheet has no bond but friction. Each face is a plane with no cohesion, under the vertical effective stress.",
        T3,
        s.tau_f,
        {s.c: 0, s.tan_phi: s.tan_delta},
    )
    both = d.given("The soil above the sheet and that below it both hold it.", s.resistance, 2 * s.tau_f)
    d.conclude(
        "Put (5) into (6). That holds where the soil presses on the sheet. Where the water lifts the soil there is no "
        "friction, and the max sees to that.",
        s.resistance, both, face, case={s.sigma_eff: SOME},
    )  # fmt: skip

    parts = _parts_of_the_pull(d)
    balances = _with_and_without(d, Matrix([s.pull_x, s.pull_y]), s.net_resistance * s.fs, s.net_resistance)
    d.conclude(
        "Subtract the one slice from the other, and solve for the strength that is in use. The force has just the "
        "effect of that much more shear on the base: its own part along it, and the friction of its part across it.",
        s.net_resistance, *balances, *parts,
    )  # fmt: skip
    d.name(
        "A negative strength would drive the slide, and the element would be giving out work. But only the slide can "
        "stretch it, by doing work on it. So the element is then slack. At T_net = 0 the force has no effect, so the "
        "factor makes no jump there. Dividing a passive force by FS changes no sign.",
        s.counted,
    )


def _parts_of_the_pull(d: Derivation) -> tuple[Step, Step]:
    right, up = s.pull_along * body.ALONG - s.pull_across * body.ACROSS
    return (
        d.given(
            "Split the force into a part up the base and a part that presses on it. Away from the toe, they add up to:",
            s.pull_x,
            right,
        ),
        d.given("And upward:", s.pull_y, up),
    )


def _with_and_without(d: Derivation, pull: Matrix, strength: Expr, unknown: Expr) -> tuple[Step, ...]:
    """Balance a slice that has a ``pull`` among its loads, and then one that has more ``strength`` instead."""
    plain = body.lumped_forces(s.delta_E, s.delta_X)
    real, stand_in = plain + pull, plain.subs({s.N: s.N_bare, s.P_0: s.P_0 + strength})
    return (
        d.given(
            "Gather a slice's loads as V, downward, and G, away from the toe. Its base has the strength "
            "P_0 + N tan φ′, which is divided by FS. With the element's force as it acts, horizontally:",
            real[0], 0, "T2 GD3 GD4",
        ).solved_for(s.G),
        d.given("And vertically:", real[1], 0, "T2 GD3 GD4").solved_for(s.V),
        d.given(
            "Now take the element away, and add some strength to the base. The normal force may change, but no other "
            "force may. Horizontally:",
            stand_in[0], 0, "T2 GD3 GD4",
        ).solved_for(s.N_bare),
        d.given("And vertically:", stand_in[1], 0, "T2 GD3 GD4").solved_for(unknown),
    )  # fmt: skip


def rf2(d: Derivation) -> None:
    """The parts of a pull, and the strength that has the same effect."""
    parts = _parts_of_the_pull(d)
    d.conclude("Take cos α times (1) plus sin α times (2).", s.pull_along, *parts)
    d.conclude("Take sin α times (1) less cos α times (2).", s.pull_across, *parts)

    balances = _with_and_without(d, Matrix([s.pull_x, s.pull_y]) / s.fs, s.P_r, s.P_r)
    d.follows(
        "Subtract the one slice from the other, so that the loads and the interslice forces drop out. Resolve what is "
        "left across the base.",
        s.N_bare, s.N - s.pull_across / s.fs, *balances, *parts,
    )  # fmt: skip
    d.conclude(
        "Resolve it along the base. The friction is divided by FS twice: once as the element's force, and once as the "
        "soil's strength. All these forces act at the middle of the base, so the moments agree too.",
        s.P_r, *balances, *parts,
    )  # fmt: skip


DERIVATIONS = {"RF1": rf1, "RF2": rf2}
