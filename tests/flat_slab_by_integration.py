"""A flat slab's joint worked out point by point round its perimeter, with none of the product's code. In N and mm."""

import numpy as np

BARS = {"D10": (9.53, 71.33), "D13": (12.7, 126.7), "D16": (15.9, 198.6), "D19": (19.1, 286.5)}
NORMALS = {"+x": (1, 0), "+y": (0, 1), "-x": (-1, 0), "-y": (0, -1)}
PIECES = 4000


def _bars(text):
    size, spacing = text.split("@")
    return BARS[size][0], BARS[size][1] / float(spacing)


def _mean_depth(slab, face):
    outer, inner = (_bars(slab[f"{face}_{axis}"])[0] for axis in "xy")
    return slab["h"] - slab["cover"] - (outer / 2 + outer + inner / 2) / 2


class Joint:
    """For edges that are so near that they open their sides, and top bars that are anchored."""

    def __init__(self, slab, cap=0.58):
        self.slab, fck, edges = slab, slab["fck"], slab.get("edges", {})
        self.d = d = _mean_depth(slab, "top")
        half = dict(zip("xy", (float(side) / 2 for side in slab["column"].split("x")), strict=True))
        reach = {side: half[side[1]] + edges.get(side, d / 2) for side in NORMALS}
        middles = (np.arange(PIECES) + 0.5) / PIECES
        self.faces = {}  # each side's points, and the length that a point stands for
        for side, normal in NORMALS.items():
            if side not in edges:
                across = "y" if side[1] == "x" else "x"
                length = reach[f"-{across}"] + reach[f"+{across}"]
                along = -reach[f"-{across}"] + length * middles
                points = np.outer(along, np.abs(normal[::-1])) + np.multiply(normal, reach[side])
                self.faces[side] = points, length / PIECES
        self.bo = bo = sum(step * PIECES for _, step in self.faces.values())
        rho = np.clip((_bars(slab["top_x"])[1] + _bars(slab["top_y"])[1]) / 2 / d, 0.005, 0.03)
        cu = 25 * (rho / fck) ** 0.5 - 300 * rho / fck
        fte = 0.2 * fck**0.5
        ks = np.clip((300 / d) ** 0.25, 0.75, 1.1)
        kbo = min(4 / ((1, 1.33, 2)[len(edges)] * bo / d) ** 0.5, 1.25)
        vs = 0.0
        if "studs" in slab:
            legs, bars = slab["studs"].split("-")
            vs = int(legs) * _bars(bars)[1] * 0.5 * min(slab["fy"], 400) / bo
        self.front_stress = 0.75 * min(ks * kbo * (fte * (fte + 2 * fck / 3)) ** 0.5 * cu + vs, cap * fck * cu)
        self.side_stress = 0.75 * min(0.63 * fck**0.5 + vs, 0.25 * fck)

    def _is_shaded(self, points):
        """Whether the ray from the centre through each point meets an opening."""
        shaded = np.zeros(len(points), dtype=bool)
        for opening in self.slab.get("openings", ()):
            centre, size = np.array([opening["x"], opening["y"]]), np.array([opening["lx"], opening["ly"]])
            first, second = (centre - size / 2) / points, (centre + size / 2) / points
            enters, leaves = np.minimum(first, second).max(axis=1), np.maximum(first, second).min(axis=1)
            shaded |= (enters < leaves) & (leaves > 0)
        return shaded

    def uncut(self, side):
        points, step = self.faces.get(side, (np.empty((0, 2)), 0.0))
        return step * np.count_nonzero(~self._is_shaded(points))

    def punching(self):
        return self.front_stress * self.d * sum(map(self.uncut, NORMALS))

    def flexure(self, front):
        back, total = {"+": "-", "-": "+"}[front[0]] + front[1], 0.0
        for side, face in ((front, "top"), (back, "bottom")):
            force = _bars(self.slab[f"{face}_{side[1]}"])[1] * self.slab["fy"]
            arm = _mean_depth(self.slab, face) - force / (0.85 * self.slab["fck"]) / 2
            total += 0.85 * force * self.uncut(side) * arm
        return total

    def _resultants(self, front, shear, on_front, mean):
        normal, force, moment = np.array(NORMALS[front]), 0.0, 0.0
        for side, (points, step) in self.faces.items():
            arms, facing = points @ normal, normal @ NORMALS[side]
            if facing == 0:
                slope = (self.side_stress - abs(mean)) / (step * PIECES / 2)
                stress = mean + slope * (arms - arms.mean())
            elif facing > 0:
                stress = on_front
            else:
                stress = 2 * shear / (self.bo * self.d) - on_front if front in self.faces else 0.0
            forces = np.broadcast_to(stress * step * self.d, arms.shape)
            force, moment = force + forces.sum(), moment + forces @ arms
        return force, moment

    def eccentric_shear(self, front, shear):
        """The moment of the stresses that balance the shear, and whether the front had to be eased for that."""

        def balanced(unknown):
            at_zero, at_one = (self._resultants(front, shear, *unknown(value))[0] for value in (0.0, 1.0))
            return unknown((shear - at_zero) / (at_one - at_zero))

        stresses = balanced(lambda mean: (self.front_stress, mean))
        if is_eased := stresses[1] < -self.side_stress:
            stresses = balanced(lambda on_front: (on_front, -self.side_stress))
        return max(self._resultants(front, shear, *stresses)[1], 0.0), is_eased
