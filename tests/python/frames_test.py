"""Data frames, with whichever pandas there is."""

import os
import sys
import unittest
import warnings
from pathlib import Path

import networkx
import pandas

sys.path.insert(0, str(Path(os.environ["HASSE_BUILD"]) / "python"))
from hassedraw import Concept, draw  # noqa: E402

warnings.simplefilter("ignore", UserWarning)
CARS = pandas.DataFrame({"mpg": [30, 10, 20, 25, 10], "hp": [200, 50, 100, 120, 300]})
PAIRS = pandas.DataFrame({"lower": list("aabcd"), "upper": list("bcdde")})
PEOPLE = pandas.DataFrame({"sex": list("mfmf"), "kids": [2, 2, 4, 4]})


def covers(figure):
    keys = {v: key for key, place in figure.pos.items()
            for v, own in enumerate(figure._job.places()) if own == place}
    return {(keys[lower], keys[upper]) for lower, upper in figure._job.lines()}


def extent(figure, attribute):
    return max((concept.extent for concept in figure.pos if attribute in concept.intent), key=len)


class AsGiven(unittest.TestCase):
    def test_a_column_of_lists_gives_several_names(self):
        tasks = pandas.DataFrame({"task": ["dig", "buy, beg", "sow"],
                                  "needs": [[], [], ["dig", "buy, beg"]]})
        right = {("dig", "sow"), ("buy, beg", "sow")}
        self.assertEqual(covers(draw(tasks)), right)
        self.assertEqual(covers(draw(tasks.set_index("task"))), right)
        self.assertRaisesRegex(ValueError, "a column of lists", draw, tasks, scale="nominal")

    def test_one_letter_colours_are_matplotlibs(self):
        graph = networkx.DiGraph([(1, 2, {"color": "b"})])
        networkx.set_node_attributes(graph, {1: "r", 2: "g"}, "color")
        picture = draw(graph)._repr_svg_().lower()
        for colour in ("#ff0000", "#008000", "#0000ff"):
            self.assertIn(colour, picture)

    def test_a_short_float_is_the_number_that_it_prints_as(self):
        for kind in ("float32", "Float32", "float64"):
            frame = pandas.DataFrame({"p": [0.1, 0.7, 0.9]}, index=list("abc")).astype(kind)
            figure = draw(frame, column=["p:cut:0.7"])
            self.assertIn({"b", "c"}, [concept.extent for concept in figure.pos])

    def test_dates_are_ordered(self):
        days = pandas.to_datetime(["2020-03-01", "2019-12-31", "2021-01-01"])
        for column in (days, days.date, days.to_period("D"), days - days[1]):
            frame = pandas.DataFrame({"day": column}, index=list("abc"))
            self.assertEqual(covers(draw(frame, scale="dominance")), {("b", "a"), ("a", "c")})

    def test_the_edges_of_a_multigraph_are_pairs(self):
        graph = networkx.MultiDiGraph([("a", "b"), ("a", "b"), ("b", "c")])
        for source in (graph, graph.edges, graph.edges(), graph.edges(keys=True, data=True)):
            self.assertEqual(covers(draw(source)), {("a", "b"), ("b", "c")})

    def test_a_row_without_a_name_is_refused(self):
        frame = CARS.set_axis(["a", "b", float("nan"), "d", "e"])
        self.assertRaisesRegex(ValueError, "index has a missing value", draw, frame, scale="dominance")


class Frames(unittest.TestCase):
    def test_sorting_and_filtering_never_change_the_reading(self):
        crosses = pandas.DataFrame({"bird": list("wxyz"), "flies": [1, 0, 1, 1], "swims": [0, 1, 1, 0]})
        for frame, keywords in ((CARS, {"scale": "dominance"}), (PAIRS, {}), (crosses, {}),
                                (PAIRS, {"column": ["lower", "upper"]}), (PEOPLE, {"column": ["kids"]}),
                                (PAIRS.set_axis(["x", "y"], axis=1), {}), (PEOPLE, {"scale": "nominal"}),
                                (CARS.assign(car=list("vwxyz")), {"scale": "dominance"})):
            whole = draw(frame, **keywords)
            for seed in range(8):
                with self.subTest(frame=frame, keywords=keywords, seed=seed):
                    shuffled = draw(frame.sample(frac=1, random_state=seed), **keywords)
                    self.assertEqual(shuffled.pos.keys(), whole.pos.keys())
                    self.assertEqual(covers(shuffled), covers(whole))
                    part = draw(frame.sample(n=1 + seed % 3, random_state=seed), **keywords)
                    self.assertEqual(part.summary[:9], whole.summary[:9])
                    if isinstance(next(iter(whole.pos)), Concept):
                        self.assertLessEqual(max(key.extent for key in part.pos),
                                             max(key.extent for key in whole.pos))
                    else:
                        self.assertLessEqual(part.pos.keys(), whole.pos.keys())

    def test_the_index_names_the_rows_and_is_nothing_else(self):
        self.assertEqual(covers(draw(CARS.sort_values("mpg"), scale="dominance")),
                         {(1, 2), (2, 3), (3, 0), (1, 4)})
        self.assertEqual(extent(draw(PEOPLE, column=["sex"]), "sex: f"), {1, 3})
        years = pandas.DataFrame({"year": [1990, 2000, 2010], "size": [3, 1, 2]}).set_index("year")
        self.assertEqual(covers(draw(years, scale="dominance")), {(2000, 2010), (2010, 1990)})

    def test_cells_keep_their_types(self):
        tree = pandas.DataFrame({"child": [1, 2, 3], "parent": [None, 1, 2]})
        self.assertEqual(covers(draw(tree)), {(2, 1), (3, 2)})
        flags = pandas.DataFrame({"safe": [True, False], "speed": [1, 2]})
        self.assertEqual(covers(draw(flags, scale="dominance")), set())
        sizes = pandas.DataFrame({"cup": pandas.Categorical(list("MSL"), list("SML"), ordered=True)})
        self.assertEqual(extent(draw(sizes, column=["cup:ordinal"]), "cup: >= M"), {0, 2})

    def test_an_adjacency_matrix_is_its_order(self):
        graph = networkx.DiGraph([(1, 2), (1, 3), (3, 4)])
        self.assertEqual(covers(draw(networkx.to_pandas_adjacency(graph))), set(graph.edges))

    def test_a_missing_value_is_none(self):
        values = pandas.Series([1, pandas.NA, 3], index=list("abd"), dtype="Int64")
        figure = draw(PAIRS, colour=values, heights=values)
        self.assertEqual((figure.pos["d"][1], set(figure._colours)), (3, {"a", "d"}))

    def test_a_column_gives_colours_and_texts(self):
        self.assertIn(">kids:<", draw(PEOPLE, column=["sex"], colour="kids")._repr_svg_())
        self.assertIn(">q<", draw(PAIRS.assign(label=list("pqrst")))._repr_svg_())


if __name__ == "__main__":
    unittest.main()
