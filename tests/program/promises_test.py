"""What the manual promises of a figure, whichever recipe makes it."""

import itertools
import json
import re
import unittest

from scratch import SAMPLES, ScratchTest

GARDEN = SAMPLES / "garden.gv"
TABLE = SAMPLES / "instruments.csv"
# A ladder of three squares, and an element that a square does not fix.
LADDER = "digraph { rankdir=BT; a -> {b c}; b -> d; c -> {d e}; {d e} -> f; %s }"


def overlap(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def cube(name):
    return "\n".join(
        f"{name(s)} < {name(s | bit)}" for s in range(8) for bit in (1, 2, 4) if not s & bit
    )


class FigureTest(ScratchTest):
    def figure(self, source, *flags):
        """Returns the saved drawing. `source` is a path, or the text of an input."""
        path = self.write("input", source) if isinstance(source, str) else source
        self.notes = self.hasse(path, *flags, "-o", "out.json", "-o", "out.svg").stderr
        return json.loads(self.read("out.json"))

    def scene(self, source, *flags):
        return self.figure(source, *flags)["figure"]["scene"]

    def places(self, source, *flags):
        saved = self.figure(source, *flags)
        return dict(zip((node["label"] for node in saved["nodes"]), saved["figure"]["scene"]["dots"]))

    def stats(self, source, *flags):
        self.figure(source, "--stats", "-q", *flags)
        return {name: float(value) for name, value in map(str.split, self.notes.splitlines())}


class Messages(ScratchTest):
    def test_settings_are_spelt_as_flags_and_users_text_stays(self):
        cycle = self.write("cycle", "lower,upper\n`a,`Part::b`\n`Part::b`,`a\n")
        said = self.hasse(cycle, status=1).stderr
        self.assertIn("`Part::b` < ", said)
        self.assertIn("; --merge-cycles makes each cycle one element", said)


class Promises(FigureTest):
    def test_a_scale_stretches_the_same_figure(self):
        for source, flags in (
            (GARDEN, []),
            (TABLE, ["--page", "a3"]),
            (cube(lambda s: f"set{s}"), ["--nodes", "boxes"]),
        ):
            usual = self.scene(source, *flags)
            for axis, flag in enumerate(("--horizontal-scale", "--vertical-scale")):
                scaled = self.scene(source, *flags, flag, 1.05)
                self.assertEqual(len(scaled.get("frames", [])), len(usual.get("frames", [])))
                for before, after in zip(usual["dots"], scaled["dots"]):
                    for k in (0, 1):
                        self.assertAlmostEqual(
                            (before[k] - usual["dots"][0][k]) * (1.05 if k == axis else 1),
                            after[k] - scaled["dots"][0][k],
                            delta=0.1,
                            msg=(source, flag),
                        )

    def test_a_small_scale_closes_the_gaps_and_keeps_boxes_apart(self):
        usual = self.scene(GARDEN)
        scene = self.scene(GARDEN, "--vertical-scale", 0.1, "--horizontal-scale", 0.1)
        self.assertLess(max(y for _, y in scene["dots"]), max(y for _, y in usual["dots"]))
        self.assertEqual(len(scene["frames"]), len(usual["frames"]))
        self.assertFalse(any(overlap(a, b) for a, b in itertools.combinations(scene["boxes"], 2)))

    def test_an_additive_drawing_stays_so_on_any_page(self):
        for page in ("40x90mm", "60x100mm", "a4"):
            stats = self.stats(
                cube(lambda s: f"a rather long name for set {s}"), "--additive", "--page", page
            )
            self.assertEqual(stats["parallelograms"], 6, page)

    def test_the_figures_are_those_of_the_lines_as_drawn(self):
        # The long lines would cross the chain if they were straight, and pass through its boxes.
        source = (
            "digraph { root -> one -> two -> three -> four; root "
            "-> left -> four; root -> four; one -> four }"
        )
        stats = self.stats(source, "--implied")
        self.assertEqual((stats["crossings"], stats["touches"], stats["overlaps"]), (0, 0, 0))
        self.assertIn('<path class="edge', self.read("out.svg"))
        complete = "digraph { {alpha beta gamma} -> {delta epsilon zeta} }"
        self.assertEqual(self.stats(complete)["crossings"], 9)

    def test_each_panel_is_what_its_algorithm_gives_alone(self):
        self.hasse(GARDEN, "--gallery", "all.svg")
        panels = re.findall(
            r'(?s)<g class="panel".*?\n(.*?)</g>\n<text class="caption"[^>]*>([^<]*)<',
            self.read("all.svg"),
        )
        alone = [(picture, name) for picture, name in panels if "refined" not in name]
        self.assertEqual(len(alone), 4)
        for picture, name in alone:
            self.assertIn(picture, self.hasse(GARDEN, "--algorithm", name).stdout, name)

    def test_one_rank_is_one_row_or_the_summary_says_why_not(self):
        source = LADDER % "{ rank=same; b; e }"
        for nodes in ("auto", "dots", "boxes", "text"):
            places = self.places(source, "--nodes", nodes)
            self.assertEqual(places["b"][1], places["e"][1], nodes)
            self.assertNotIn("rank=same", self.notes)
        for flags in (
            ["--additive"],
            ["--algorithm", "dimdraw"],
            ["--algorithm", "freese", "--nodes", "dots"],
        ):
            self.figure(source, *flags)
            self.assertIn('rank=same is given up for "b" and "e"', self.notes)

    def test_a_doubled_dot_has_two_outlines(self):
        self.hasse(
            "-",
            "-o",
            "a.svg",
            "-o",
            "a.tikz",
            "-o",
            "a.dot",
            input="digraph { p -> q; q [peripheries=2] }",
        )
        self.assertEqual(self.read("a.svg").count('<circle class="inner"'), 1)
        self.assertEqual(self.read("a.tikz").count("circle[radius"), 1)
        self.assertEqual(self.read("a.dot").count("peripheries=2"), 1)

    def test_names_are_as_long_as_their_letters(self):
        for names, nodes in (
            ("ab cd", "dots"),
            ("жд ют", "dots"),
            ("дом сад", "dots"),
            ("дома сады", "boxes"),
        ):
            source = "digraph { %s -> %s }" % tuple(names.split())
            self.assertEqual(self.figure(source)["figure"]["nodes"], nodes, names)

    def test_keeping_an_unchanged_figure_repeats_it(self):
        for source in (GARDEN, TABLE, "flowchart BT\nsubgraph Shed\nspade\nend\nspade --> bed"):
            self.figure(source)
            picture = self.read("out.svg")
            self.figure(source, "--keep", self.write("old.json", self.read("out.json")))
            self.assertEqual(self.read("out.svg"), picture)

    def test_a_kept_frame_with_a_long_title_survives_a_change(self):
        source = (
            'digraph { rankdir=BT; subgraph cluster { label="Things that '
            'stand in the shed"; rake } soil -> {bed rake} %s }'
        )
        self.figure(source % "")
        scene = self.scene(
            source % "water -> soil", "--keep", self.write("old.json", self.read("out.json"))
        )
        self.assertEqual(len(scene["frames"]), 1)

    def test_a_line_passes_a_title_that_it_cannot_miss_otherwise(self):
        saved = self.figure("flowchart BT\nsubgraph Shed\nx\nend\nx --> y")
        del saved["figure"]["scene"]
        scene = self.scene(json.dumps(saved))
        left, top, right, bottom = scene["frames"][0]["title_box"]
        points = list(zip(scene["paths"][0][::2], scene["paths"][0][1::2]))
        for (x1, y1), (x2, y2) in zip(points, points[1:]):
            if min(y1, y2) < (top + bottom) / 2 < max(y1, y2):
                self.assertFalse(left < (x1 + x2) / 2 < right)

    def test_a_node_in_a_foreign_frame_is_named(self):
        saved = self.figure("flowchart BT\nsubgraph Shed\nhoe --> rake\nend\nrake --> bed")
        saved["groups"][0]["members"].pop()
        self.figure(json.dumps(saved))
        self.assertIn('these lie in a foreign frame: "rake" in "Shed"', self.notes)

    def test_a_text_on_a_line_covers_no_dot_and_no_other_text(self):
        chain = (
            'digraph { rankdir=BT; a -> b; b -> c [label="after '
            'a very long wait"]; c -> d -> e -> f -> g }'
        )
        fan = (
            'digraph { rankdir=BT; p -> q -> r; r -> s [label="soon"]; '
            'r -> t [label="when all the other work is done"];'
            ' r -> u [label="never"]; AnotherVeryLongNameOfAComponent; v -> w -> x -> y; z -> x }'
        )
        for source, flags in (
            (chain, "--sideways --page 85mm"),
            (fan, "--text-size 12 --algorithm dimdraw"),
        ):
            scene = self.scene(source, "--nodes", "dots", *flags.split())
            r = scene["dot_radius"]
            texts = [text["box"] for text in scene["texts"]]
            dots = [(x - r, y - r, x + r, y + r) for x, y in scene["dots"]]
            self.assertFalse(any(overlap(a, b) for k, a in enumerate(texts) for b in texts[:k] + dots))

    def test_the_sequence_of_groups_in_a_file_does_not_matter(self):
        groups = ["subgraph Beds\nb1\nb2\nend", "subgraph Pots\np1\np2\nend"]
        for seed in range(1, 6):
            one, other = (
                self.places(
                    "\n".join(["flowchart BT", *some, "s --> b2", "b1 --> b2 & p1", "b2 & p1 --> p2"]),
                    "--seed",
                    seed,
                )
                for some in (groups, groups[::-1])
            )
            self.assertEqual(one, other)

    def test_the_summary_says_whether_implied_edges_are_drawn(self):
        source = "digraph { x -> y -> z; x -> z }"
        self.figure(source)
        self.assertIn("1 implied edge, drawn only with --implied", self.notes)
        self.figure(source, "--implied")
        self.assertIn("1 implied edge, drawn too", self.notes)


class Flags(FigureTest):
    def test_label_lines_shortens_a_list(self):
        table = ",m\n" + "".join(f"a rather long name {letter},x\n" for letter in "bdfhkmpr") + "other,"
        for count in (2, 4):
            lines = max(
                (
                    text["lines"]
                    for text in self.scene(table, "--label-lines", count, "--labels", "reduced")["texts"]
                ),
                key=len,
            )
            self.assertEqual((len(lines), lines[-1]), (count, f"+{9 - count} more"))

    def test_reverse_turns_one_column_round(self):
        table = "name,price,speed\ncheap,1,9\ndear,5,2"
        self.assertEqual(self.figure(table, "--scale", "dominance")["edges"], [])
        self.assertEqual(
            self.figure(table, "--scale", "dominance", "--reverse", "price")["edges"], [[1, 0]]
        )

    def test_no_bounds_drops_only_bounds_without_a_label(self):
        self.assertEqual(len(self.figure(",p,q\ng,x,\nh,,x", "--no-bounds")["nodes"]), 2)
        self.assertEqual(len(self.figure(",p,q\ng,x,\nh,,x\ni,x,x", "--no-bounds")["nodes"]), 3)

    def published(self, *flags):
        nodes = self.figure(TABLE, "--preset", "paper", "--iterations", 200, *flags)["nodes"]
        return [node["x"] for node in nodes], [node["y"] for node in nodes]

    def test_the_scales_multiply_the_published_drawing(self):
        x, y = self.published()
        self.assertEqual(
            self.published("--horizontal-scale", 2, "--vertical-scale", 2),
            ([2 * v for v in x], [4 * v for v in y]),
        )

    def test_each_of_the_papers_constants_defaults_to_its_value_and_takes_effect(self):
        usual = self.published()
        for flag, value, other in (
            ("--epsilon", 0.0025, 50),
            ("--delta", 0.001, 0.002),
            ("--c-vert", 1, 2),
            ("--c-hor", 5, 10),
            ("--c-par", 0.005, 0.2),
            ("--c-ang", 0.05, 0.5),
            ("--c-dist", 1, 3),
            ("--line-set-interval", 1, 150),
            ("--dimension", 5, 3),
        ):
            self.assertEqual(self.published(flag, value), usual, flag)
            self.assertNotEqual(self.published(flag, other), usual, flag)
        self.assertGreater(max(self.published("--c-hor", 50)[0]), max(usual[0]))


if __name__ == "__main__":
    unittest.main()
