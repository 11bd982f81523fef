"""A drawing gives the problem that its points would, whatever its unit, its plane and its entities."""

import codecs
import json
from dataclasses import replace
from math import comb

import ezdxf
import numpy as np
import pytest
from ezdxf.math import Matrix44
from pytest import approx

import ssa
from ssa.problem.lines import nearest_points
from ssa.reading.curves import SAG
from tests.problems import fs, layer, mistakes

GROUND = [(0, 0), (20, 0), (40, 10), (60, 10)]
SOIL = "cohesion = 10\nfriction_angle = 25\nunit_weight = 19\n"
ON_GROUND = {"layer": "ground"}

UNITS = {"m": (6, 1), "mm": (4, 0.001), "cm": (5, 0.01), "ft": (2, 0.3048), "in": (1, 0.0254)}
"""Each unit's number in a drawing's header, and its size in metres."""

PLANES = {"XY": ((1, 0, 0), (0, 1, 0)), "XZ": ((1, 0, 0), (0, 0, 1)), "YZ": ((0, 1, 0), (0, 0, 1))}

DENSE = np.linspace(0, 1, 2001)


@pytest.fixture
def draw(tmp_path):
    """Save entities that are given in metres in the plane of X and Y, in some other unit and plane."""

    def save(add, unit="m", header=None, plane="XY", aside=0.0, version="R2010", **form):
        document = ezdxf.new(version, units=UNITS[header or unit][0])
        add(document.modelspace())
        along, up = np.array(PLANES[plane])
        normal = np.cross(along, up)
        move = Matrix44.ucs(along, up, normal, origin=aside * normal) @ Matrix44.scale(1 / UNITS[unit][1])
        for entity in document.modelspace():
            entity.transform(move)
        document.saveas(tmp_path / "a.dxf", **form)
        return tmp_path / "a.dxf"

    return save


def on(path, name):
    return path.with_name(f"{path.name}#{name}")


def polyline(space, points=GROUND):
    space.add_lwpolyline(points, dxfattribs=ON_GROUND)


def level_ends(space, start, stop):
    space.add_line((start[0] - 20, start[1]), start, dxfattribs=ON_GROUND)
    space.add_line((stop[0] + 20, stop[1]), stop, dxfattribs=ON_GROUND)


# Each of these draws a face from (20, 0) to (20 + run, rise), and returns its points from the curve's own formula.


def straight(space, run, rise, _):
    space.add_polyline3d([(20, 0), (20 + run, rise)], dxfattribs=ON_GROUND)
    return np.array([(20, 0), (20 + run, rise)])


def circle_points(run, rise):
    """The circle that is level at the toe has the radius (run² + rise²) / (2 rise)."""
    radius, turn = (run**2 + rise**2) / (2 * rise), 2 * np.arctan(rise / run)
    return radius, turn, np.column_stack([20 + radius * np.sin(turn * DENSE), radius * (1 - np.cos(turn * DENSE))])


def arc(space, run, rise, _):
    radius, turn, points = circle_points(run, rise)
    space.add_arc((20, radius), radius, 270, 270 + np.degrees(turn), dxfattribs=ON_GROUND)
    return points


def bulge(space, run, rise, _):
    _, turn, points = circle_points(run, rise)
    space.add_lwpolyline([(20 + run, rise, -np.tan(turn / 4)), (20, 0, 0)], "xyb", dxfattribs=ON_GROUND)
    return points


def curve_fit(space, run, rise, _):
    _, turn, points = circle_points(run, rise)
    halves = [(*points[k], np.tan(turn / 8)) for k in (0, len(points) // 2, -1)]
    line = space.add_polyline2d(halves, format="xyb", dxfattribs=ON_GROUND | {"flags": 2})
    line.vertices[1].dxf.flags = 1
    return points


def ellipse_points(run, rise):
    return np.column_stack([20 + run * np.sin(np.pi / 2 * DENSE), rise * (1 - np.cos(np.pi / 2 * DENSE))])


def ellipse(space, run, rise, _):
    space.add_ellipse((20, rise), (run, 0), rise / run, 1.5 * np.pi, 2 * np.pi, dxfattribs=ON_GROUND)
    return ellipse_points(run, rise)


def rational_spline(space, run, rise, _):
    """The weights 1, √½, 1 on a corner of a rectangle make a quarter of an ellipse."""
    corner = [(20, 0, 0), (20 + run, 0, 0), (20 + run, rise, 0)]
    space.add_rational_spline(corner, [1, 0.5**0.5, 1], degree=2, dxfattribs=ON_GROUND)
    return ellipse_points(run, rise)


def bezier(run, rise, random, degree):
    """Return random control points, and the points of their curve by Bernstein's polynomials."""
    heights = [0, *np.sort(random.uniform(0, rise, degree - 1)), rise]
    controls = np.column_stack([np.linspace(20, 20 + run, degree + 1), heights])
    weights = [comb(degree, k) * DENSE**k * (1 - DENSE) ** (degree - k) for k in range(degree + 1)]
    return controls, np.transpose(weights) @ controls


def spline(space, run, rise, random):
    degree = int(random.integers(1, 13))
    controls, points = bezier(run, rise, random, degree)
    space.add_open_spline([(*point, 0) for point in controls], degree=degree, dxfattribs=ON_GROUND)
    return points


def unclamped_spline(space, run, rise, _):
    """A uniform quadratic B-spline runs between the middles of its frame's two legs. This one is a parabola."""
    frame = [(20 - run / 2, 0, 0), (20 + run / 2, 0, 0), (20 + 1.5 * run, 2 * rise, 0)]
    space.add_open_spline(frame, degree=2, knots=range(6), dxfattribs=ON_GROUND)
    return np.column_stack([20 + run * DENSE, rise * DENSE**2])


def spline_through_points(space, run, rise, _):
    """Through points on a straight line, any spline is that line."""
    points = np.linspace((20, 0), (20 + run, rise), 4)
    space.add_spline(points.tolist(), dxfattribs=ON_GROUND)
    return points


def spline_fit(space, run, rise, random):
    controls, points = bezier(run, rise, random, degree=3)
    line = space.add_polyline2d([], dxfattribs=ON_GROUND | {"flags": 4})
    line.append_vertices(points[::100].tolist(), dxfattribs={"flags": 8})
    line.append_vertices(controls.tolist(), dxfattribs={"flags": 16})
    return points[::100]


FACES = [
    straight, arc, bulge, curve_fit, ellipse, rational_spline, spline, unclamped_spline, spline_through_points,
    spline_fit,
]  # fmt: skip


def farthest(points, line):
    points = np.array(points)
    return np.hypot(*(nearest_points(tuple(map(tuple, line)), points) - points).T).max()


@pytest.mark.parametrize("face", FACES)
@pytest.mark.parametrize("seed", [0, *(pytest.param(k, marks=pytest.mark.thorough) for k in range(1, 30))])
def test_a_drawing_and_its_points_give_the_same_problem(draw, face, seed):
    random = np.random.default_rng([seed, FACES.index(face)])
    run, rise, level = random.uniform(15, 30), random.uniform(5, 12), random.choice([0, -2.5])
    unit, header = random.choice(list(UNITS), 2)
    has_key, typed = random.random() < 0.5, []

    def add(space):
        typed.extend([(0, 0), *face(space, run, rise, random), (40 + run, rise)])
        level_ends(space, (20, 0), (20 + run, rise))
        space.add_line((0, level), (40 + run, level), dxfattribs={"layer": "water"})

    plane, aside = list(PLANES)[(seed + FACES.index(face)) % 3], random.choice([0, 8])
    path = draw(add, unit, header if has_key else None, plane, aside, fmt=random.choice(["asc", "bin"]))
    drawn = ssa.Problem(
        layers=[layer(top=on(path, "ground"))],
        water=ssa.Water(table=on(path, "water")),
        surface=ssa.Surface(center=(20 + run / 2, rise + 10), radius=rise + 14),
        drawing_units=str(unit) if has_key else None,
    )
    assert farthest(drawn.ground, typed) < 1e-5
    assert farthest(typed[::10], drawn.ground) < 1.1 * SAG * run
    assert np.array(drawn.water_table)[:, 1] == approx(level, abs=1e-6)
    as_typed = replace(drawn, layers=[layer(top=typed)], water=ssa.Water(table=level))
    assert fs(drawn, method="bishop") == approx(fs(as_typed, method="bishop"), rel=1e-3)
    assert not list(mistakes(drawn))


def test_a_bulge_is_the_same_in_millimetres_and_in_metres(draw):
    def add(space):
        space.add_lwpolyline([(-20, 0, 0), (0, 0, 0.2), (34, 10, 0), (60, 10, 0)], "xyb")

    in_m, in_mm = (np.array(ssa.Problem(layers=[layer(top=draw(add, unit))]).ground) for unit in ("m", "mm"))
    assert in_mm == approx(in_m, abs=1e-9)


def test_a_spline_of_the_first_degree_keeps_its_corners(draw):
    path = draw(lambda space: space.add_open_spline([(*point, 0) for point in GROUND], degree=1))
    assert np.array(ssa.Problem(layers=[layer(top=path)]).ground) == approx(np.array(GROUND))


def test_closed_curves_make_zones(draw):
    corners = [(27, -3), (30, -6), (33, -3), (30, 0)]

    def add(space):
        space.add_circle((30, -3), 3, dxfattribs={"layer": "circle"})
        space.add_spline(corners, dxfattribs={"layer": "spline"}).closed = True

    path = draw(add, "mm")
    for name, nearness in (("circle", 1e-9), ("spline", 0.1)):  # a periodic cubic through four points is within 3%
        zone = ssa.Zone(polygon=on(path, name), cohesion=5, friction_angle=20, unit_weight=18)
        polygon = np.array(ssa.Problem(layers=[layer(top=GROUND)], zones=[zone]).zones[0].polygon)
        assert np.hypot(*(polygon - (30, -3)).T) == approx(3, abs=nearness)
        assert np.ptp(polygon, axis=0) == approx(6, abs=0.01)


def upright(space):
    space.add_polyline3d([(x, -8, y) for x, y in GROUND], dxfattribs=ON_GROUND)
    space.add_line((0, -8, 0), (60, -8, 0), dxfattribs={"layer": "water"})


def test_a_level_line_takes_the_grounds_plane_whatever_else_is_drawn(draw, tmp_path):
    draw(lambda space: [upright(space), space.add_lwpolyline([(0, -50), (99, -50), (99, 50)])])
    (tmp_path / "in.toml").write_text(f'[water]\ntable = "a.dxf#water"\n[[layer]]\ntop = "a.dxf#ground"\n{SOIL}')
    problem = ssa.load(tmp_path / "in.toml")
    assert (problem.ground, problem.water_table) == (tuple(GROUND), ((0, 0), (60, 0)))


def test_a_level_line_alone_takes_the_plane_of_the_rest_of_its_drawing(draw):
    problem = ssa.Problem(layers=[layer(top=GROUND)], water=ssa.Water(table=on(draw(upright), "water")))
    assert problem.water_table == ((0, 0), (60, 0))


@pytest.mark.parametrize(
    ("stop", "warning"), [((60, -7, 0), "but the section lies in the plane of X and Z"), ((60, -9, 0), "to one side")]
)
def test_a_line_out_of_the_sections_plane_is_named(draw, stop, warning):
    path = draw(lambda space: [upright(space), space.add_line((0, -9, 0), stop, dxfattribs={"layer": "other"})])
    problem = ssa.Problem(layers=[layer(top=on(path, "ground"))], water=ssa.Water(table=on(path, "other")))
    assert warning in problem.notes[-1]


@pytest.mark.parametrize(
    ("written", "name"),
    [("svah-č", "SVAH-Č"), ("svah-č", "svah-c\u030c"), (r"\M+5B5D8\M+5C3E6", "地面"), (r"\U+D842\U+DFB7", "𠮷")],
)
def test_an_escaped_name(draw, written, name):
    path = draw(lambda space: space.add_lwpolyline(GROUND, dxfattribs={"layer": written}), version="R2000")
    assert b"\\U+" in path.read_bytes() or b"\\M+" in path.read_bytes()
    assert ssa.Problem(layers=[layer(top=on(path, name))]).ground == tuple(GROUND)


@pytest.mark.parametrize(
    "resave",
    [
        lambda data: codecs.BOM_UTF8 + data,
        lambda data: data.replace(b"\n", b" \t\r\n"),
        lambda data: b"\n" + data + b"\n\n",
        lambda data: data.decode().encode("utf-16"),
    ],
)
def test_a_drawing_that_an_editor_has_saved(draw, resave):
    path = draw(polyline, "mm")
    path.write_bytes(resave(path.read_bytes()))
    assert ssa.Problem(layers=[layer(top=on(path, "ground"))]).ground == tuple(GROUND)


def test_drawing_units_overrides_a_template_from_a_file_from_python_and_in_a_copy(draw, tmp_path):
    path = draw(polyline, "m", header="mm")
    (tmp_path / "in.toml").write_text(f'drawing_units = "Metres"\n[[layer]]\ntop = "a.dxf"\n{SOIL}')
    from_file, shrunk = ssa.load(tmp_path / "in.toml"), ssa.Problem(layers=[layer(top=path, gamma=19)])
    from_python = ssa.Problem(layers=[layer(top=path, gamma=19)], drawing_units="m")
    for problem in (from_file, from_python, replace(shrunk, drawing_units="m")):
        assert np.array(problem.ground) == approx(np.array(GROUND))
        assert (problem.notes, list(mistakes(problem))) == ((), [])


def test_drawing_units_is_applied_once_and_to_a_surface_too(draw, tmp_path):
    slip = [(15, 0), (30, -2), (48, 10)]
    path = draw(lambda space: [polyline(space), space.add_lwpolyline(slip)], "mm", header="m")
    problem = ssa.Problem(layers=[layer(top=on(path, "ground"))], drawing_units="mm")
    ssa.save(problem, tmp_path / "in.toml")
    assert ssa.load(tmp_path / "in.toml") == replace(problem) == problem
    assert problem.ground == tuple(GROUND)
    assert ssa.load(tmp_path / "in.toml", surface=on(path, "0")).surface.points == tuple(slip)


def test_units_in_capitals_still_set_the_unit_of_a_drawing(draw, tmp_path):
    draw(polyline)
    (tmp_path / "in.toml").write_text(f'"Units" = "US"\n[[layer]]\ntop = "a.dxf"\n{SOIL}')
    assert ssa.load(tmp_path / "in.toml").ground[-1] == approx((60 / 0.3048, 10 / 0.3048))


@pytest.mark.parametrize(("unit", "header"), [("m", "mm"), ("m", "in"), ("ft", "mm"), ("mm", "m"), ("cm", "m")])
def test_a_slope_of_an_unlikely_height_is_questioned(draw, unit, header):
    (warning,) = mistakes(ssa.Problem(layers=[layer(top=draw(polyline, unit, header))]))
    assert "drawing_units" in warning


def test_a_zone_that_has_shrunk_under_a_typed_ground_is_questioned(draw):
    path = draw(lambda space: polyline(space, [(20, -1), (30, -5), (40, -1)]), "m", header="mm")
    zone = ssa.Zone(polygon=path, cohesion=5, friction_angle=20, unit_weight=18)
    assert "drawing_units" in mistakes(ssa.Problem(layers=[layer(top=GROUND)], zones=[zone]))[0]


@pytest.mark.parametrize(
    "more",
    [
        "[search]\nshape = 'circle'",
        "[surface]\ncenter = [25, 22]\nradius = 24",
        "[[load]]\nx = 45\nforce = 10",
        "[search]\nshape = 'circle'\nmin_depth = 2",
    ],
)
def test_the_question_comes_with_the_result_or_with_the_error(command, draw, tmp_path, more):
    draw(polyline, "m", header="mm")
    (tmp_path / "in.toml").write_text(f'[[layer]]\ntop = "a.dxf"\n{SOIL}{more}')
    status, output, messages = command("in.toml", "--json", "--method", "bishop")
    assert "drawing_units" in (messages if status else " ".join(json.loads(output)["warnings"]))
