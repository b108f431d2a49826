import numpy as np
import pytest
from mechanics.specimens import LOPSIDED, column, materials, round_column, sections, solve

from rcrules.mechanics.biaxial_diagrams import interaction_curve, moment_contour, state_forces


@pytest.mark.parametrize("law", ["block", "parabola"])
@pytest.mark.parametrize("outline", [LOPSIDED, round_column()])
@pytest.mark.parametrize("load", [(2e6, 3e8, -1e8), (-5e5, 0, 0), (5e6, 0, 0)])
def test_state_forces_add_up_to_the_strength(outline, law, load):
    result = solve(outline, [load], law)
    state = state_forces(sections(outline), materials(law), result.c.item(), result.angle.item())
    x, y, _ = np.transpose(outline[3])
    force = np.append(state.bar_force, state.concrete_force)
    summed = force.sum(), force @ np.append(y, state.concrete_y), force @ np.append(x, state.concrete_x)
    assert summed == pytest.approx(result.scale * load, abs=10)
    assert -state.bar_strain[state.bar_depth.argmax()] == pytest.approx(result.eps_t.item())


def test_curve_runs_from_pole_to_pole_in_the_given_direction():
    curve = interaction_curve(sections(column()), materials(), -3.0, 2.0)
    steel = 12 * 506.7
    assert curve.axial[[0, -1]] == pytest.approx([25.5 * (300_000 - steel) + 400 * steel, -400 * steel])
    assert (np.diff(curve.axial) < 0).all()
    assert (curve.my[1:-1] > 0).all()
    assert curve.mx == pytest.approx(-1.5 * curve.my)


def test_curve_without_a_moment_is_about_x():
    curve = interaction_curve(sections(column()), materials(), 0.0, 0.0)
    assert (curve.mx[1:-1] > 1e9 * np.abs(curve.my[1:-1])).all()


@pytest.mark.parametrize("axial", [-5e5, 0, 4e6])
def test_contour_is_closed_and_on_the_surface(axial):
    contour = moment_contour(sections(LOPSIDED), materials(), axial)
    assert (contour.mx[0], contour.my[0]) == pytest.approx((contour.mx[-1], contour.my[-1]))
    loads = [(axial, mx, my) for mx, my in zip(contour.mx, contour.my, strict=True)]
    assert solve(LOPSIDED, loads).scale == pytest.approx(1)


@pytest.mark.parametrize("axial", [-3e6, 1e7])
def test_no_contour_beyond_the_limits(axial):
    assert moment_contour(sections(column()), materials(), axial).mx.size == 0


def test_curve_of_plain_concrete_ends_at_the_origin():
    curve = interaction_curve(sections(column(area=0)), materials(), 1.0, 0.0)
    assert curve.axial[[0, -1]] == pytest.approx([25.5 * 300_000, 0])
