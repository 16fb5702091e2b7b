"""Concept lattices of data, as an analyst would print them."""

import csv
import io
import json
import random
import re
import unittest

from promises_test import FigureTest, overlap
from scratch import SAMPLES

WORDS = (
    "amber birch cedar delta ember fjord grove heath inlet juniper kestrel larch meadow nettle".split()
)


def table(rows):
    """A cross table from each object's attributes."""
    names = sorted({m for own in rows.values() for m in own})
    return "\n".join(
        [
            "," + ",".join(names),
            *(g + "," + ",".join("x" * (m in own) for m in names) for g, own in rows.items()),
        ]
    )


def random_table(seed, objects=14, attributes=11, density=0.36):
    rng = random.Random(seed)
    return table(
        {
            f"{rng.choice(WORDS)} {rng.choice(WORDS)} {g}": [
                f"has {m}" for m in WORDS[:attributes] if rng.random() < density
            ]
            for g in range(objects)
        }
    )


class Analyst(FigureTest):
    def texts(self, source, *flags):
        self.saved = self.figure(source, *flags)
        return [
            " ".join(text["lines"]).replace("\xa0", " ")
            for text in self.saved["figure"]["scene"]["texts"]
            if text["kind"] == "objects"
        ]

    def assert_reopens(self):
        self.assertEqual(self.hasse("out.json").stdout, self.read("out.svg"))

    def faults(self, saved):
        """The labels on a leader, and those whose middle a dark line passes through."""
        scene = saved["figure"]["scene"]
        is_pale = [
            "bound" in classes
            for classes in re.findall(r'<line class="(edge[^"]*)"', self.read("out.svg"))
        ]
        dark = [
            [scene["dots"][v] for v in edge] for edge, pale in zip(saved["edges"], is_pale) if not pale
        ]
        points = [
            (a[0] + (b[0] - a[0]) * k / 200, a[1] + (b[1] - a[1]) * k / 200)
            for a, b in dark
            for k in range(200)
        ]
        return sum(
            text.get("leader", False)
            or any(left + 3 < x < right - 3 and top + 3 < y < bottom - 3 for x, y in points)
            for text in scene["texts"]
            for left, top, right, bottom in [text["box"]]
        )

    def test_a_crowded_lattice_is_settled_on_its_page(self):
        settled = plain = labels = 0
        for seed in range(4):
            plain += self.faults(self.figure(random_table(seed), "--heights", "rank"))
            saved = self.figure(random_table(seed))
            settled += self.faults(saved)
            boxes = [text["box"] for text in saved["figure"]["scene"]["texts"]]
            labels += len(boxes)
            self.assertFalse(any(overlap(a, b) for k, a in enumerate(boxes) for b in boxes[:k]))
            self.assertNotIn("the figure needs", self.notes)
            self.assert_reopens()
            self.assertEqual(self.hasse("input", "--threads", 1).stdout, self.read("out.svg"))
            self.assertEqual(self.stats(random_table(seed))["touches"], 0)
        self.assertLess(settled, 0.08 * labels)
        self.assertLess(2 * settled, plain)

    def test_a_regular_lattice_keeps_its_shape_whatever_its_labels(self):
        rows = {
            f"a sample with a long name {g}": [f"a lengthy property of {m}" for m in WORDS[:4] if m != g]
            for g in WORDS[:4]
        }
        stats = self.stats(table(rows), "--page", "110x110mm")
        self.assertEqual(stats["parallelograms"], 24)

    def test_only_a_crowded_figure_has_pale_lines_and_they_print(self):
        self.figure(SAMPLES / "instruments.csv")
        self.assertNotIn("bound", self.read("out.svg"))
        for flags in ([], ["--flip"]):
            saved = self.figure(random_table(1, 18, 12), *flags)
            widths = re.findall(
                r'class="edge bound" stroke="#B0B0B0" stroke-width="([\d.]+)"', self.read("out.svg")
            )
            ends = {
                v
                for side in (0, 1)
                for v in range(len(saved["nodes"]))
                if all(edge[side] != v for edge in saved["edges"])
            }
            self.assertEqual(len(widths), sum(bool(ends & set(edge)) for edge in saved["edges"]))
            self.assertGreaterEqual(min(map(float, widths)) * 8 / 12, 0.25)
        self.assertIn("red,176", self.hasse("out.json", "-Ttikz").stdout)
        self.assertIn("#B0B0B0", self.hasse("out.json", "-Tdot").stdout)

    def test_icebergs_and_numbered_rows_show_counts(self):
        numbered = table({str(g): ["odd"] * (g % 2) + ["third"] * (g % 3 == 0) for g in range(1, 121)})
        self.assertCountEqual(self.texts(numbered), ["120", "60", "40", "20"])
        self.assertIn("only numbered", self.notes)
        self.assert_reopens()
        self.assertTrue(
            any(text.startswith("1, 5, 7") for text in self.texts(numbered, "--labels", "reduced"))
        )
        self.assert_reopens()
        self.assertCountEqual(self.texts(numbered, "--top", 3), ["120", "60", "40"])
        self.assertIn("only the largest", self.notes)
        self.assertCountEqual(self.texts(numbered, "--labels", "shares"), ["100%", "50%", "33%", "17%"])
        self.assert_reopens()

    def test_a_share_is_never_rounded_to_all_or_nothing(self):
        rows = {f"g{g}": ["rare"] * (g == 0) + ["usual"] * (g > 0) for g in range(300)}
        self.assertCountEqual(
            self.texts(table(rows), "--labels", "shares"), ["100%", ">99%", "<1%", "0%"]
        )

    def test_serial_names_become_ranges(self):
        rows = {f"Sample {g:02}": ["early"] * (g < 12 or g in (14, 15)) for g in range(1, 31)}
        self.assertCountEqual(self.texts(table(rows)), ["Sample 01–11, 14, 15", "Sample 12, 13, 16–30"])
        self.assertIn("ranges", self.notes)
        self.assert_reopens()

    def test_a_long_list_stands_whole_in_the_key_if_that_has_room(self):
        few, many = [a + b for a in WORDS[:2] for b in WORDS], [
            a + b + c for a in WORDS for b in WORDS for c in WORDS[:3]
        ]
        texts = self.texts(table({name: ["few"] for name in few} | {name: ["many"] for name in many}))
        key = " ".join(caption["text"] for caption in self.saved["figure"]["scene"]["captions"])
        self.assertIn("amberamber, +27 (a)", texts)
        self.assertEqual(re.findall(r"\w\w+", key), few)
        self.assertEqual(sum(text.endswith(" more") for text in texts), 1)
        self.assertNotIn("the figure needs", self.notes)
        self.assert_reopens()
        for form in ("tikz", "dot", "html"):
            self.assertIn("birchnettle.", self.hasse("out.json", "-T" + form).stdout)

    def test_a_trace_marks_all_above_and_below(self):
        nodes = self.figure("a < b < d < e\na < c < d\nx < c", "--trace", "b")["nodes"]
        self.assertEqual([node["label"] for node in nodes if "style" in node], ["a", "b", "d", "e"])
        self.assertEqual(self.read("out.svg").count("edge highlight"), 3)
        self.assertIn("there is no", self.hasse("input", "--trace", "nobody", status=1).stderr)

    def test_concepts_are_written_as_a_table_of_texts(self):
        source = ',+p,"q, r"\n=1+1,x,\n"say ""b""",x,x\n@c,,x\n'
        self.hasse("-", "-o", "a.csv", "-o", "a.json", input=source)
        rows = list(csv.DictReader(io.StringIO(self.read("a.csv"))))
        self.assertCountEqual(
            [(row["support"], row["intent"], row["objects"]) for row in rows],
            [("3", "", ""), ("2", "'+p", "'=1+1"), ("2", "q, r", "'@c"), ("1", "'+p; q, r", 'say "b"')],
        )
        self.assertCountEqual(
            [
                [int(row["id"]), int(upper)]
                for row in rows
                for upper in row["upper_covers"].split("; ")
                if upper
            ],
            json.loads(self.read("a.json"))["edges"],
        )
        self.assertEqual(
            self.hasse("-", "-Tcsv", input="x < y").stdout.splitlines()[1:], ["0,x,,,,1", "1,y,,,,"]
        )
        self.assertIn(
            "would be lost", self.hasse(self.write("t.csv", source), "-o", "t.csv", status=1).stderr
        )

    def test_an_ordinal_column_takes_thresholds(self):
        source = "name,charges\nann,900\nbob,15000\ncy,20000.5\ndee,41000"

        def intents(scale):
            rows = csv.DictReader(
                io.StringIO(
                    self.hasse("-", "--column", "charges:" + scale, "-Tcsv", input=source).stdout
                )
            )
            return {
                row["objects"]: row["intent"].replace("charges: ", "") for row in rows if row["objects"]
            }

        self.assertEqual(
            intents("ordinal:30000,15000"),
            {"ann": "", "bob; cy": ">= 15000", "dee": ">= 15000; >= 30000"},
        )
        self.assertEqual(
            intents("interordinal:15000"),
            {"ann": "<= 15000", "bob": "<= 15000; >= 15000", "cy; dee": ">= 15000"},
        )
        self.assertEqual(intents("ordinal:41000,20000.5,15000,900")["dee"], "")

    def test_the_view_that_the_summary_names_fits_the_page(self):
        for seed, flags in ((1, []), (2, ["--page", "85mm"]), (3, ["--text-size", 12])):
            source = random_table(seed, 40, 13, 0.4)
            self.figure(source, "--effort", "fast", *flags)
            view = re.findall(r"try (--top \d+ --labels counts)$", self.notes, re.M)
            self.assertEqual(len(view), 1, self.notes)
            self.assertGreater(len(self.figure(source, *view[0].split(), *flags)["nodes"]), 8)
            self.assertNotIn("the figure needs", self.notes)


if __name__ == "__main__":
    unittest.main()
