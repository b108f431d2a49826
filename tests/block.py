"""Strength of a rectangle by the equivalent stress block, written apart from the product. N and mm, fck up to 40."""

AREA = {"D10": 71.33, "D13": 126.7, "D19": 286.5, "D22": 387.1, "D25": 506.7}
SIZE = {"D10": 9.53, "D13": 12.7, "D19": 19.1, "D22": 22.2, "D25": 25.4}


def _state(b, h, layers, fck, fy, c):
    """The axial force, the moment about mid-depth, and the strain of the deepest bars."""
    a = min(0.8 * c, h)
    force = 0.85 * fck * a * b
    moment = force * (h - a) / 2
    for depth, area in layers:
        stress = max(-fy, min(fy, 200_000 * 0.0033 * (c - depth) / c)) - 0.85 * fck * (depth < a)
        force, moment = force + stress * area, moment + stress * area * (h / 2 - depth)
    return force, moment, 0.0033 * (max(depth for depth, _ in layers) - c) / c


def strength(b, h, layers, fck, fy, axial=0.0, *, design=False):
    """In kN*m, at an axial force in kN. `layers` are depths from the compression face, with their areas."""
    low, high = 1e-3, 5.0 * h
    for _ in range(80):
        c = (low + high) / 2
        force, moment, strain = _state(b, h, layers, fck, fy, c)
        start, end = fy / 200_000, 0.005 if fy <= 400 else 2.5 * fy / 200_000
        phi = 0.65 + 0.2 * max(0, min(1, (strain - start) / (end - start))) if design else 1
        low, high = (c, high) if phi * force < axial * 1e3 else (low, c)
    return phi * moment / 1e6


def beam_layers(h, tension, compression, bar, hoop):
    inset = 40 + SIZE[hoop] + SIZE[bar] / 2
    return [(h - inset, tension * AREA[bar]), (inset, compression * AREA[bar])]


def square_layers(side, per_face, bar, hoop):
    inset = 40 + SIZE[hoop] + SIZE[bar] / 2
    pitch = (side - 2 * inset) / (per_face - 1)
    return [(inset + i * pitch, AREA[bar] * (per_face if i in (0, per_face - 1) else 2)) for i in range(per_face)]
