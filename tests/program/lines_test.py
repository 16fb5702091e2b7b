"""Lines between rows of names: combs, figures beyond the page, and growth."""

import itertools
import random
import re
import unittest

from promises_test import FigureTest

FAN = "digraph { rankdir=LR; node [shape=box]; hub -> {%s} }" % " ".join(f"leaf{i}" for i in range(18))


def random_graph(seed, size=22):
    rng = random.Random(seed)
    edges = {(rng.randrange(v), v) for v in range(1, size) for _ in range(rng.choice([1, 1, 2]))}
    return "digraph { %s }" % " ".join(f"node{a} -> node{b}" for a, b in sorted(edges))


def pieces(path):
    """The boxes that the pieces of a path span."""
    points = list(zip(path[::2], path[1::2]))
    for a, b in itertools.pairwise(points if len(points) == 2 else points[::3]):
        yield min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1])


def share_a_stretch(path, other):
    for a, b in itertools.product(pieces(path), pieces(other)):
        common = [min(a[k + 2], b[k + 2]) - max(a[k], b[k]) for k in (0, 1)]
        for along, across in ((0, 1), (1, 0)):
            is_thin = max(box[across + 2] - box[across] for box in (a, b)) < 0.05
            if is_thin and common[along] > 1 and common[across] > -0.3:
                return True
    return False


class Combs(FigureTest):
    def has_combs(self, source, *flags):
        return self.figure(source, *flags)["figure"].get("combs", False)

    def test_a_wide_fan_gets_one_stem(self):
        paths = self.scene(FAN)["paths"]
        self.assertEqual(len({tuple(path[-2:]) for path in paths}), 1)
        self.assertTrue(all(share_a_stretch(path, paths[0]) for path in paths))

    def test_the_choice(self):
        small = "digraph { %s root -> {left right} }"
        self.assertTrue(self.has_combs(FAN))
        self.assertFalse(self.has_combs(FAN, "--lines", "straight"))
        self.assertFalse(self.has_combs(small % ""))
        self.assertTrue(self.has_combs(small % "", "--lines", "combs"))
        self.assertTrue(self.has_combs(small % "splines=ortho;"))
        self.assertFalse(self.has_combs(small % "splines=ortho;", "--lines", "straight"))
        self.assertFalse(self.has_combs(small % "", "--lines", "combs", "--nodes", "dots"))
        self.assertIn("the lines are straight", self.notes)

    def test_lines_are_upright_or_level_and_share_only_with_a_common_end(self):
        for seed in range(25):
            saved = self.figure(random_graph(seed), "--lines", "combs", "--sideways=false")
            lines = list(zip(saved["edges"], saved["figure"]["scene"]["paths"]))
            for _, path in lines:
                self.assertTrue(all(a >= b - 0.02 for a, b in itertools.pairwise(path[1::2])), seed)
                for left, top, right, bottom in pieces(path):
                    sides = (right - left, bottom - top)
                    self.assertTrue(min(sides) <= 6.1, (seed, sides))
            for (ends, path), (other_ends, other) in itertools.combinations(lines, 2):
                if ends[0] != other_ends[0] and ends[1] != other_ends[1]:
                    self.assertFalse(share_a_stretch(path, other), (seed, ends, other_ends))

    def test_dashed_lines_share_nothing(self):
        source = "digraph { edge [style=dashed]; trunk -> {alder birch cedar} }"
        for path, other in itertools.combinations(self.scene(source, "--lines", "combs")["paths"], 2):
            self.assertFalse(share_a_stretch(path, other))

    def test_combs_survive_saving(self):
        saved = self.figure(FAN)
        path = self.write("saved.json", self.read("out.json"))
        self.assertEqual(self.figure(path)["figure"], saved["figure"])
        self.assertFalse(self.has_combs(path, "--lines", "straight"))


class Rows(FigureTest):
    def test_a_figure_beyond_the_page_keeps_its_rows_and_gaps(self):
        source = "digraph { %s }" % " -> ".join(f"step{i}" for i in range(12))
        flags = ("--nodes", "boxes", "--sideways=false")
        roomy = self.scene(source, *flags)["dots"]
        self.assertEqual(self.scene(source, *flags, "--page", "60x40mm")["dots"], roomy)
        self.assertIn("the figure needs", self.notes)

    def test_a_box_does_not_grow_to_a_diamond(self):
        source = "digraph { node [shape=box]; top -> {a b}; a [shape=diamond] }"
        heights = sorted(round(box[3] - box[1], 1) for box in self.scene(source)["boxes"])
        self.assertEqual(heights[0], heights[1])
        self.assertGreater(heights[2], heights[1])

    def test_a_turned_flowchart_flows_down_with_its_arrowheads(self):
        steps = [f"a_rather_long_step_{i}" for i in range(9)]
        for source in ("flowchart LR\nsubgraph early\n%s\nend\n" % steps[0] + " --> ".join(steps),
                       "digraph { rankdir=LR; subgraph cluster_a { label=early; %s } %s }"
                       % (steps[0], " -> ".join(steps))):
            places = self.places(source)
            self.assertEqual(sorted(steps, key=lambda step: places[step][1]), steps)
            self.assertIn("turned", self.notes)
            heads = re.findall("marker-(start|end)=", self.read("out.svg"))
            self.assertEqual(len(heads), len(steps) - 1)
            self.assertEqual(self.hasse("out.json").stdout, self.read("out.svg"))

    def test_stages_stand_in_line(self):
        lengths, rows = {"a": 1, "b": 3, "c": 2}, ["flowchart BT"]
        for stage in "pqr":
            chains = [" --> ".join(f"{stage}{c}{i}" for i in range(n)) for c, n in lengths.items()]
            rows += [f"subgraph {stage}", *chains, "end"]
        for stage, later in ("pq", "qr"):
            rows += [f"{stage}{c}{n - 1} --> {later}{c}0" for c, n in lengths.items()]
        frames = sorted(self.scene("\n".join(rows))["frames"], key=lambda frame: frame["box"][1])
        for upper, lower in itertools.pairwise(frames):
            self.assertLess(upper["box"][3], lower["box"][1])


class Growth(FigureTest):
    def refusal(self, source, *flags):
        return self.hasse(self.write("input.dot", source), *flags, "-o", "out.svg", status=1).stderr

    def test_too_many_long_lines_are_refused(self):
        rows = (f"c{i} -> c{i + 1} c0 -> s{i} -> c1200" for i in range(1200))
        message = self.refusal("digraph { %s }" % "\n".join(rows), "--nodes", "boxes")
        self.assertRegex(message, "limit of 1000000.*--nodes dots")

    def test_implied_lines_count_if_they_are_drawn(self):
        source = "digraph { a -> b -> c -> d; a -> {c d}; b -> d }"
        self.assertIn("limit of 5", self.refusal(source, "--implied", "--max-lines", 5))

    def test_floods_are_refused_however_they_are_spelt(self):
        one, other = (" ".join(f"-{k + i}" for i in range(1, 40)) for k in (0, 100))
        chain = "{%s} -> -1000 -> {%s} -> {%s}" % (one, one, other)
        reopened = 'subgraph "s" {%s} subgraph s {} -> {%s}' % (one, other)
        for body in (chain, reopened):
            self.assertIn("--max-lines", self.refusal("digraph { %s }" % body, "--max-lines", 100))


if __name__ == "__main__":
    unittest.main()
