"""The Python package, beside the program and with the real networkx and pandas."""

import io
import json
import os
import pickle
import re
import signal
import sys
import threading
import unittest
import warnings
from fractions import Fraction
from pathlib import Path

import networkx
import pandas

from scratch import ROOT, SAMPLES, ScratchTest

PACKAGE = Path(os.environ["HASSE_BUILD"]) / "python"
sys.path.insert(0, str(PACKAGE))
from hassedraw import Concept, draw  # noqa: E402

DIVISORS = [1, 2, 3, 4, 6, 12]
COVERS = [(1, 2), (1, 3), (2, 4), (2, 6), (3, 6), (4, 12), (6, 12)]


class SagePoset:
    def __iter__(self):
        return iter(DIVISORS)

    def cover_relations(self):
        return [list(pair) for pair in COVERS]


class Package(ScratchTest):
    def setUp(self):
        super().setUp()
        catching = warnings.catch_warnings()
        catching.__enter__()
        self.addCleanup(catching.__exit__)
        warnings.simplefilter("error", UserWarning)
        self.write("pairs", "".join(f"{a} < {b}\n" for a, b in COVERS))

    def test_every_kind_of_input_gives_the_programs_picture(self):
        picture = self.hasse(*"pairs --nodes boxes --highlight 12 --seed 3 --flip".split()).stdout
        graph = networkx.DiGraph(COVERS)
        table = pandas.DataFrame(COVERS, columns=["lower", "upper"])
        for order in ([COVERS], [reversed(COVERS)], [networkx.to_dict_of_lists(graph)], [graph],
                      [graph.edges], [graph.edges(data=True)], [networkx.MultiDiGraph(COVERS)],
                      [DIVISORS, lambda a, b: b % a == 0], [SagePoset()], [table]):
            with self.subTest(order):
                figure = draw(*order, nodes="boxes", highlight=[12], seed=3, flip=True, quiet=True)
                self.assertEqual(figure._repr_svg_(), picture)
                self.assertCountEqual(figure.pos, DIVISORS)
                self.assertTrue(all(figure.pos[a][1] > figure.pos[b][1] for a, b in COVERS))

    def test_every_format_is_the_programs(self):
        figure = draw(self.folder / "pairs", text_size=10, page="a5", sideways=True)
        for ending in "svg json html tex tikz dot graphml png".split():
            figure.save(self.folder / f"ours.{ending}")
            self.hasse("pairs", "--text-size", 10, "--page", "a5", "--sideways", "-o", f"its.{ending}")
            ours, its = (self.folder / f"{name}.{ending}" for name in ("ours", "its"))
            self.assertEqual(ours.read_bytes(), its.read_bytes())
        figure.save(self.folder / "figure", to="pdf")
        self.assertEqual((self.folder / "figure").read_bytes()[:4], b"%PDF")
        self.assertRaisesRegex(ValueError, "expected .svg", figure.save, self.folder / "a.bmp")
        self.assertRaisesRegex(OSError, "cannot be written", figure.save, self.folder / "no" / "a.svg")
        self.assertRaisesRegex(OSError, "is the input", figure.save, self.folder / "pairs", to="svg")

    def test_places_are_keyed_by_the_callers_objects(self):
        chain = [1, "1", (1, "a"), frozenset({10, 9}), Fraction(1, 2), None, "", "\ud800"]
        figure = draw(zip(chain, chain[1:]), highlight=(1, "a"), above="1")
        self.assertEqual(sorted(figure.pos, key=lambda key: figure.pos[key][1]), chain[1:])
        self.assertIn(">{9, 10}<", figure._repr_svg_())
        self.assertCountEqual(draw([{1}, {1, 2}], set.issubset).pos, [frozenset({1}), frozenset({1, 2})])
        merged = draw([(1, 2), (2, 1), (2, 3)], merge_cycles=True, quiet=True).pos
        self.assertEqual(merged[1], merged[2])
        self.assertEqual(draw([]).pos, {})

    def test_a_table_gives_extents_and_intents(self):
        table = pandas.DataFrame({"odd": [True, False, True], 7: [0, 0, 1]}, index=[1, "1", (2, 3)])
        self.assertCountEqual(draw(table, highlight=["1"]).pos, [
            Concept(frozenset({1, "1", (2, 3)}), frozenset()),
            Concept(frozenset({1, (2, 3)}), frozenset({"odd"})),
            Concept(frozenset({(2, 3)}), frozenset({"odd", 7}))])
        file = SAMPLES / "instruments.csv"
        for table in (pandas.read_csv(file, index_col=0), pandas.read_csv(file)):
            self.assertEqual(draw(table)._repr_svg_(), self.hasse(file).stdout)
        survey = draw(pandas.read_csv(SAMPLES / "survey.csv"), column=["age:cut:50", "region"],
                      nest=["region"], quiet=True)
        self.assertIn('class="frame"', survey._repr_svg_())
        scores = pandas.DataFrame({"a": [1, 1, 2], "b": [0.5, 0.5, 3]}, index=[10, 20, 30])
        self.assertCountEqual(draw(scores, scale="dominance").pos, [10, 20, 30])

    def test_heights_colours_and_kept_places(self):
        first = draw(COVERS, heights={1: 0, 12: 9, 6: None},
                     colour=pandas.Series({2: "prime", 3: "prime", 4: (1, 0, 0)}, name="kind"))
        self.assertEqual((first.pos[1][1], first.pos[12][1]), (0, 9))
        self.assertRegex(first._repr_svg_(), "(?s)#FF0000.*>kind:<.*>prime<")
        for kept in (first, first.pos):
            grown = draw([*COVERS, (1, 5), (5, 12)], keep=kept, color=first)
            self.assertEqual({key: grown.pos[key] for key in first.pos}, first.pos)
            self.assertIn("#FF0000", grown._repr_svg_())
        self.assertEqual(draw(COVERS, heights=first, below=6, seed=2).pos[6][1], first.pos[6][1])
        first.save(self.folder / "a.json")
        self.assertNotIn("input_id", json.loads(self.read("a.json"))["nodes"][0])
        self.assertEqual(draw(COVERS, keep=self.folder / "a.json").pos, first.pos)

    def test_a_files_elements_are_kept_by_a_labels_first_line(self):
        path = self.write("a.mmd", "flowchart BT\n a[Tea<br>green] --> b[Pot]")
        self.assertEqual(draw(path, keep={"Tea": (7, -3)}).pos["a"], (7, -3))

    def test_bad_input_names_the_callers_elements(self):
        for cause, order, keywords in [
                ("ant < bee < ant", [("ant", "bee"), ("bee", "ant")], {}),
                (r"found \(1, 2, 3\)", [(1, 2, 3)], {}), ("found 'ab'", ["ab"], {}),
                ("above 'a', but found 'b'", {"a": "b"}, {}), ("a path: 5", 5, {}),
                ('"1".*"12"|"12".*"1"', COVERS, {"heights": {1: 5, 12: 0}}),
                ("no element 5", COVERS, {"heights": {5: 1}}),
                ("a number", COVERS, {"heights": {1: []}}),
                ('no name "5"', COVERS, {"highlight": [5]}), ("dots|boxes", COVERS, {"nodes": "stars"}),
                ("finite", COVERS, {"keep": {1: (0, float("inf"))}}), ("^seed: ", COVERS, {"seed": -1}),
                ("limit with max_elements$", COVERS, {"max_elements": 3}),
                ('^additive=True works with algorithm="redraw"', COVERS,
                 {"additive": True, "algorithm": "freese"}),
                ("bad:2: ", self.write("bad", "a < b\nb <"), {})]:
            with self.subTest(cause), self.assertRaisesRegex(ValueError, cause):
                draw(order, **keywords)
        self.assertRaisesRegex(TypeError, "try 'text_size'", draw, COVERS, textsize=3)
        self.assertRaises(FileNotFoundError, draw, self.folder / "none")

    def test_names_texts_and_groups_by_dictionary_or_function(self):
        by_function = draw(COVERS, names=lambda d: f"C{min(d, 3)}", line_labels=lambda a, b: b // a,
                           groups=lambda d: "even" if d % 2 == 0 else None, title="Twelve",
                           colour=lambda d: d % 3, highlight=12)
        by_dictionary = draw(COVERS, names={d: f"C{min(d, 3)}" for d in DIVISORS},
                             line_labels={(a, b): b // a for a, b in COVERS}, title="Twelve",
                             groups=dict.fromkeys([2, 4, 6, 12], "even"),
                             colour={d: d % 3 for d in DIVISORS}, highlight=[12])
        svg = by_function._repr_svg_()
        self.assertEqual(svg, by_dictionary._repr_svg_())
        self.assertEqual([svg.count(part) for part in (">C3</text>", "line-text", ">even<", ">Twelve<")],
                         [4, 7, 1, 1])
        renamed = draw(self.folder / "pairs", names={"12": "top"}, highlight="12")._repr_svg_()
        self.assertRegex(renamed, 'highlight"[^>]*><title>top<')

    def test_a_graphs_own_labels_and_colours_are_used_unless_overridden(self):
        graph = networkx.DiGraph([(1, 2, {"label": "why", "color": "blue"})])
        graph.add_node(1, label="one", color="red")
        self.assertRegex(draw(graph)._repr_svg_(), "(?s)#0000FF.*>one<.*>why<.*#FF0000")
        self.assertNotRegex(draw(graph, names=str, color={}, line_labels={})._repr_svg_(),
                            ">one<|>why<|#FF0000")

        class SageGraph:
            vertices = None

            def __iter__(self):
                return iter("ab")

            def is_directed(self):
                return True

            def edges(self, sort):
                return [("a", "b", "why")]
        self.assertIn(">why<", draw(SageGraph())._repr_svg_())

    def test_an_argument_that_is_an_element_means_that_element(self):
        class Partition(tuple):
            pass
        for kind in (Partition, list):
            figure = draw([(kind([1]), kind([2, 1]))], highlight=kind([2, 1]))
            self.assertEqual(figure._repr_svg_().count("node highlight"), 1)

    def test_a_figure_is_pickled_and_saved_to_an_open_file(self):
        figure = draw(COVERS, names=lambda d: f"$C_{{{d}}}$", tex_names=True, nodes="text")
        again = pickle.loads(pickle.dumps(figure))
        self.assertEqual((again.pos, again._repr_svg_()), (figure.pos, figure._repr_svg_()))
        text, data = io.StringIO(), io.BytesIO()
        again.save(text, to="tikz")
        again.save(data)
        self.assertIn("$C_{12}$", text.getvalue())
        self.assertEqual(data.getvalue().decode(), figure._repr_svg_())

    def test_a_keyword_of_the_wrong_type_is_never_a_path(self):
        for keywords in ({"colour": ["red"]}, {"heights": 3}, {"keep": len}, {"names": "a"},
                         {"title": 3}, {"groups": [1]}, {"line_labels": []}, {"seed": {}},
                         {"page": print}, {"nodes": 3}):
            self.assertRaises(TypeError, draw, COVERS, **keywords)

    def test_doubts_are_warnings(self):
        with self.assertWarnsRegex(UserWarning, "spelled differently") as caught:
            draw(self.write("doubt", "oak < Elm\nelm < ash"))
        self.assertEqual(caught.filename, __file__)
        self.assertWarnsRegex(UserWarning, "more than the page", draw, COVERS, page="1x1cm")
        self.assertWarnsRegex(UserWarning, "undirected", draw, networkx.Graph(COVERS))

    def test_another_thread_runs_and_interrupts_the_layout(self):
        cube = [(v, v | 1 << bit) for v in range(64) for bit in range(6) if not v >> bit & 1]
        timer = threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT])
        signal.signal(signal.SIGINT, signal.default_int_handler)
        timer.start()
        self.assertRaises(KeyboardInterrupt, draw, cube, effort="high", starts=10_000)  # hours of work
        self.assertEqual(len(draw(COVERS).pos), 6)

    def test_no_library_is_imported(self):
        self.call(sys.executable, "-c", "import hassedraw, sys; hassedraw.draw([(1, 2)]);"
                  "assert not {'networkx', 'pandas', 'numpy'} & set(sys.modules)",
                  env={"PYTHONPATH": str(PACKAGE)})

    def test_the_manuals_examples_run(self):
        for page in ("README.md", "docs/python.md"):
            examples = re.findall("```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)
            without_sage = "".join(one for one in examples if not one.startswith("# in Sage"))
            self.call(sys.executable, "-c", without_sage,
                      env={**os.environ, "PYTHONPATH": str(PACKAGE), "MPLBACKEND": "agg"})
        self.assertTrue((self.folder / "figure.pdf").exists())


if __name__ == "__main__":
    unittest.main()
