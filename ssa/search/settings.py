"""Every setting of the search, with its reason.

Lengths are shares of the slope's height, or of a trial surface's own size, so no setting has a unit. The values
were chosen on generated slopes other than those of the manual's figures.
"""

from dataclasses import dataclass, replace
from math import inf

# ---- What is admissible (R3) ----

STEEPEST_EXIT = 45.0  # degrees; a passive wedge is never steeper
STEEPEST_ENTRY = 80.0  # degrees; a steeper base hangs in tension, which is a crack's job
SHARPEST_CORNER = 110.0  # degrees inside a polyline, as in Li et al. (2010)
THINNEST = 0.002  # least depth of a mass, over the height of its own slope; it keeps a cohesionless skin finite
THINNEST_UNDER_LOAD = 0.1  # under a line load or a load's edge on sand, over the height of the nearest slope
LEAST_BULGE = 1e-3  # radians; the flattest arc, which is a plane in all but name
VERTEX_SPACING = 2e-3  # least distance in x between two vertices, over the surface's width

# ---- Solving a trial (R4, R5) ----

TOLERANCE = 2e-5  # the residual at which a factor is good enough to rank
SIMPLE_TOLERANCE = 1e-6  # the same for a method without λ, whose iteration is cheaper
STEPS = 10  # a trial that has not converged in this many steps counts as having no root
GAUSS_POINTS = 3  # on each interval of a trial
CHUNK = 80_000  # slices solved at once: enough to spread the cost of a call, few enough to stay in the cache
USUAL_LINES = 8  # a section with more lines than this gets smaller chunks

# ---- The first trials (R2) ----

OUTLINE_ERROR = 0.01  # ground that is this straight counts as one face
MOST_FACES = 40
FACE_POWER = 0.5  # a face draws trials in proportion to this power of its height, so low ones are not ignored
OUTCROP_WEIGHT, OUTCROP_POWER = 0.3, 0.2  # likewise for one soil's outcrop, which matters even when it is thin
LOAD_WEIGHT, FEW_LOAD_EDGES = 0.8, 4  # the loads' edges share that weight, as if there were at least so many
LOAD_REACH, LEAST_LOAD_REACH = 0.25, 0.02  # trials gather this near an edge, and also within the load's own width
ANYWHERE_WEIGHT = 0.05  # a few trials go anywhere on the section
ONE_SITE = 0.6  # the chance that a trial spans one site, not two
LARGEST_SITE = 4.0  # a longer site counts as this long when a trial's reach beyond it is drawn
SLOPE_SIZED = 0.25  # the chance that the reach is drawn from the whole slope's height
REACH = (0.02, 2.5)  # how far an end lies beyond its site, over the site's length; evenly spread in the logarithm
END_WITHIN = (0.3, 0.2)  # the chances that the exit, and the entry, lie within the site
END_AT_CORNER = (0.4, 0.15)  # and that they move to the nearest corner: many slides leave exactly at the toe
END_AT_OUTCROP = (0.3, 0.1)  # and that they move to where the trial's guide comes to the ground
INSIDE_OUTCROP = (3e-4, 0.1)  # how far inside that outcrop
WHOLE_SITE_TRIALS, WHOLE_SITE_SHARE = 10, 0.25  # each site is tried end to end so often, up to this share of all
REDRAWN, REDRAWN_WITHIN = 0.8, 2.0  # the chance that an end outside its range is drawn again, and how near
GUIDED_FOR_EACH, MOST_GUIDED = 0.2, 0.6  # the share of circles that rest on each guide, and on all of them
GUIDED_WEDGES = 0.9  # circles already cover the mechanisms that need no guide
GREATEST_BULGE, BULGE_POWER = 1.25, 1.3  # half the angle of an arc, in radians; the power favours flat ones
WEDGE_CORNERS = (0.3, 0.7)  # where a wedge's two inner vertices start, over its width
WEDGE_DEPTH = 0.3  # the deepest that they lie below the chord, without a guide
WEDGE_EXIT, WEDGE_ENTRY = (15.0, 44.0), (35.0, 65.0)  # degrees; about those of a passive and an active wedge
WEDGE_RUN = (0.02, 0.6)  # the least and greatest width of those two parts
WEDGE_ITERATIONS = 3  # to find where they meet the guide
WEDGE_SINK = 0.05  # a guided vertex starts this far under its guide, so that mending leaves it exactly on top

# ---- A small slope beside a large one has first trials and founders of its own ----

SMALL_SLOPE, MOST_SMALL_SLOPES = 0.35, 3  # a slope under this share of the section's height; the tallest few of them
SHARE_FOR_SMALL_SLOPE = 0.6  # of the section's first trials, and of its founders

# ---- Finding the arc that just touches a guide ----

TOUCH_POINTS, TOUCH_ITERATIONS = 12, 3  # points are tried along the chord, then ever closer around the best
TOUCH_CLEARANCE = 1e-4  # the arc is made flatter by this share, so that it is sure not to cut the guide

# ---- Ranking and breeding (R6, R7, R8) ----

PRESSURE = 8.0  # a member's chance of being a parent falls by a factor of e over each 1/PRESSURE of the ranks
SHAPE_POINTS = 5  # two surfaces are compared at this many points
DEPTH_WEIGHT = 2.0  # a difference in depth makes another mechanism sooner than one in length
OTHER_GUIDE = 8.0  # surfaces on different guides differ when they are this many times closer
CROSSOVER = 0.9  # the chance that a child takes a vertex from the blend, and not from the member it challenges
BLEND = (0.4, 1.0)  # how far a child moves toward its parent
MUTATION = (0.3, 0.9)  # the share of the difference between two other members that is added
BULGE_SCATTER = 0.3  # radians; added to a founder's bulge when it is scattered, so that a flat arc varies too
HEIGHT_SCATTER = 1 / 3  # a mass is about a third as deep as it is long
CATCH_UP = 6.0  # an island is given up if so many times its recent gain would still leave it trailing

# ---- Refining a polyline ----

FIRST_MOVE = 0.1  # the size of the first moves, over the length of a segment
SUMS_SHARE = 1 / 3  # of the moves in a generation, those that are sums of the last generation's helpful ones
STRETCH_SHARE = 0.25  # of the new moves, those that stretch the surface; they keep its shape, and so IM6X
ONE_VERTEX = 0.45  # the chance that a bump moves one vertex alone
EXIT_MOVES = 0.6  # the chance that it may move the exit, which often belongs exactly at the toe
BUMP_KINDS = (0.25, 0.45, 0.3)  # the chances that it goes up or down, any way, or along the surface
STRETCH_KINDS = (0.45, 0.3, 0.25)  # the chances that a stretch is in x, in x and y apart, or in both alike
STRETCH_FROM_EXIT = 0.5  # the chance that it holds the exit still, and not some other vertex
STRETCH_SIZE = 2.0  # a stretch disturbs less than a bump, so it can be larger
REMEMBERED = 8  # helpful moves that are carried into the next generation
PART_SIZE = (0.3, 1.6)  # the multiple of each that goes into a sum
PART_CHANCE = (0.2, 0.9)  # the range of the chance that it goes in at all
PRICES = (0.0, 0.15, 0.3, 0.5, 0.7, 0.9, 1.2)  # worth of unused strength, against the factor, when moves are chosen
MOMENTUM = 0.6  # the share of the earlier generations' progress that is remembered
NOISE = 2e-6  # a gain smaller than this is the solver's own error
WANTED_SUCCESS = 0.06  # the moves grow while more than this share of them help, and otherwise shrink
SIZE_RATE, MOST_SIZE_CHANGE = 2.0, 0.3  # how fast, in the logarithm

FAR_FROM_LIMIT = 0.003  # this far inside the guard's limit, only the moves that lower the factor are put to IM6X

# ---- Hard searches ----
# A minimum that lies where the roots end, or that the guard holds well up, has many local minima around it.

HARD_SHARE = 0.03  # a search is hard if over this share of the last stage's trials have no root
HARD_GUARD_COST = 0.025  # or if the guard refused a polyline whose factor is lower by this share
HARD_EFFORT = 4.0  # it is then repeated with this effort, and the better result is kept

# ---- Confirming the best surfaces ----

ENOUGH_SLICES, ENOUGH_GAUSS_POINTS = 50, 5  # a surface is judged at least this finely, whatever the report uses
MOST_SLICES = 500  # its neighbours are ranked no more finely than this
CAREFUL_STEPS = 25
MOST_CONFIRMED = 6  # champions that are judged
MOST_CONFIRMED_ON_GRID = 40
WORTH_CONFIRMING = 0.999  # a champion is judged only if it scores under this share of the best so far
AS_PROMISED = 1.01  # a champion that proves worse than this times its score gives way to a neighbour
NEIGHBOURS, NEIGHBOUR_SPREADS = 48, (0.002, 0.01, 0.04)
NEIGHBOUR_RANKS = [0, 1, 3, 7]  # the best neighbours are often on the same edge, so later ones are judged too
DRIFT_MARGIN = 0.9  # a search keeps this far inside the drift at which the report warns
FAILS_PLAINLY = 0.5  # a factor under this is kept however it drifts, since near zero any change is a large share
CLEARLY_LOWER = 0.98  # Bishop's factor hides a minimum if it is under this share of the search's
WORTH_FINISHING = 0.997  # Bishop's search goes on only if it is under this share of the best circle's factor
OTHER_MECHANISM = 1.01  # an early island is kept as a rival if it is over this times the best

# ---- The map of centres ----

MAP_POINTS, MAP_SLICES = 17, 20
MAP_REACH = 0.45  # to either side of the centre, over the circle's size
MAP_DEPTHS = (-0.12, -0.05, 0.0, 0.05, 0.12)  # at each centre, circles are tried this much deeper or shallower

# ---- The stages ----

COUNT_POWER, ISLANDS_POWER, MEMBERS_POWER, GENERATIONS_POWER, GAIN_POWER = 1.0, 0.5, 0.25, 0.3, -0.5
"""``effort`` multiplies each size of a stage by this power of itself, so that the work grows about as fast."""


@dataclass(frozen=True, kw_only=True)
class Stage:
    """One stage of a search: which surfaces found its islands, how those are bred, and when each one stops."""

    slices: int
    """For each trial. Few will do while the surfaces are rough."""
    islands: int
    """The most founders that are taken from the stage before."""
    apart: float
    """They differ by at least this share of their chords."""
    margin: float = inf
    """None scores more than this share above the best."""
    members: int
    """Trials on each island in a generation."""
    spread: float = 0.0
    """How widely the members are first scattered about their founder."""
    generations: int
    """The most that an island gets."""
    patience: int
    gain: float
    """An island stops once ``patience`` generations together have gained less than this share."""
    trailing: float = 0.1
    """An island trails if it scores more than this share above the best."""
    strictness: float = 2.0
    """A polyline that leaves 1% more strength unused than IM6X allows scores this many percent worse. At 1 it would
    score as the mechanism that it is; above 1, the best score lies on the limit and not beyond it."""

    def scaled(self, effort: float) -> "Stage":
        """Return the stage with more of everything."""
        return replace(
            self,
            islands=round(self.islands * effort**ISLANDS_POWER),
            members=round(self.members * effort**MEMBERS_POWER),
            generations=round(self.generations * effort**GENERATIONS_POWER),
            patience=round(self.patience * effort**GENERATIONS_POWER),
            gain=self.gain * effort**GAIN_POWER,
        )


FIRST_CIRCLES, FIRST_WEDGES = 1200, 1500
"""The random trials that a search starts from."""

CIRCLES_AS_FOUNDERS, CIRCLES_APART = 3, 0.2
"""The best circles also found islands of polylines."""

ROUGH_CIRCLES = Stage(slices=14, islands=10, apart=0.3, members=12, spread=0.12, generations=10, patience=5, gain=1e-3)
FINE_CIRCLES = Stage(
    slices=50, islands=3, apart=0.1, margin=0.08, members=20, spread=0.03, generations=30, patience=5, gain=2e-4
)
# An island can shrink onto a ridge short of its lowest point, so the best circle is scattered afresh.
LAST_CIRCLE = Stage(slices=50, islands=1, apart=0.1, members=30, spread=0.008, generations=25, patience=7, gain=5e-6)

# A polyline of few vertices cannot help its corners, so the first two stages are lenient about IM6X.
FOUR_VERTICES = Stage(
    slices=12,
    islands=9,
    apart=0.35,
    members=18,
    spread=0.1,
    generations=18,
    patience=7,
    gain=1e-3,
    trailing=0.05,
    strictness=1.3,
)
SEVEN_VERTICES = Stage(
    slices=16,
    islands=4,
    apart=0.12,
    margin=0.15,
    members=42,
    spread=0.005,
    generations=18,
    patience=6,
    gain=5e-4,
    trailing=0.02,
    strictness=1.5,
)
THIRTEEN_VERTICES = Stage(
    slices=32,
    islands=2,
    apart=0.05,
    margin=0.04,
    members=72,
    spread=0.003,
    generations=100,
    patience=10,
    gain=2e-4,
    trailing=0.0,
    strictness=4.0,  # under a small wedge at the toe, the factor falls over twice as fast as the unused share rises
)

# A section with many corners is searched in outline. These two refine the best surfaces on the real one.
CIRCLES_ON_SECTION = Stage(
    slices=50, islands=2, apart=0.1, margin=0.02, members=16, spread=0.005, generations=12, patience=4, gain=1e-4
)
POLYLINES_ON_SECTION = Stage(
    slices=50, islands=2, apart=0.1, margin=0.02, members=36, spread=0.005, generations=16, patience=4, gain=2e-4
)
BUDGET_ON_SECTION = 30_000
"""Lines times corners. A section with more is given fewer generations, so that the time stays in proportion."""

DONE_AFTER_ROUGH_CIRCLES, DONE_AFTER_CIRCLES, DONE_AFTER_FOUR, DONE_AFTER_SEVEN = 0.1, 0.2, 0.5, 0.7
"""The share of the time that has usually passed, for the progress bar."""
