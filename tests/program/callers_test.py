"""Programs that call dot, given hasse in its place."""

import importlib.util
import os
import re
import sys
import unittest
from xml.etree import ElementTree

from PIL import Image
from scratch import ScratchTest

LINKED = """digraph menu { node [shape=box, style=filled]
    tea [URL="tea.html", target=_top, fillcolor=red]; leaf [tooltip="a\\n<b>\\"", fillcolor=blue]
    tea -> leaf [URL="line.html", color=green, penwidth=3]
    subgraph cluster_pot { URL="pot.html"; bgcolor=yellow; leaf } }"""
AREA_LINK = '<area [^>]*href="(.*?)"'
XLINK = "{http://www.w3.org/1999/xlink}href"


class Flags(ScratchTest):
    def names(self):
        return {path.name for path in self.folder.iterdir()}

    def test_formats_go_with_outputs_in_their_sequence(self):
        rest = self.hasse("-Tsvg:cairo", "-oone", "-Tcmapx", "-Kdot", "-o", "two", "-Tcsv", input=LINKED)
        self.assertEqual([text[:4] for text in (self.read("one"), self.read("two"), rest.stdout)],
                         ["<svg", "<map", "id,n"])

    def test_one_format_leaves_several_paths_to_their_extensions(self):
        self.hasse("-Tsvg", "-o", "a.csv", "-o", "b", input=LINKED)
        self.assertEqual((self.read("a.csv")[:2], self.read("b")[:4]), ("id", "<svg"))

    def test_outputs_are_named_as_dot_names_them(self):
        self.write("a.gv", LINKED)
        self.write("b", "x < y")
        self.hasse("-Tsvg:cairo:gd", "-Tcmapx", "-O", "a.gv", "b")
        self.hasse("-Tsvg", "-O", input=LINKED)
        self.assertEqual(self.names(), {"a.gv", "b", "a.gv.gd.cairo.svg", "b.gd.cairo.svg", "a.gv.cmapx",
                                        "b.cmapx", "noname.gv.svg"})
        self.assertEqual(self.hasse("-Tsvg", "a.gv", "b").stdout.count("</svg>"), 2)

    def test_a_failed_run_leaves_every_older_output(self):
        for name, text in {"a": LINKED, "a.svg": "old", "b": "digraph { a -> b -> a }"}.items():
            self.write(name, text)
        self.assertIn("--merge-cycles", self.hasse("-Tsvg", "-O", "a", "b", status=1).stderr)
        self.assertIn("is an input too", self.hasse("-Tsvg", "-O", "a", "a.svg", status=2).stderr)
        self.hasse("-Tsvg", "-o", "a.svg", "a", "a", status=2)
        self.assertEqual((self.read("a.svg"), self.names()), ("old", {"a", "a.svg", "b"}))

    def test_attributes_override_defaults_but_not_single_nodes(self):
        graph = "digraph { label=old; node [color=green]; a [color=blue]; a -> b }"
        picture = self.hasse("-Tsvg", "-Glabel=new", "-Ncolor=red", "-N", "label=is \\N", "-Ecolor=gold",
                             input=graph).stdout
        for part in (">new<", ">is a<", "#0000FF", "#FF0000", "#FFD700"):
            self.assertIn(part, picture)
        self.assertNotRegex(picture, ">old<|#00FF00")

    def test_what_is_missing_is_named(self):
        self.assertIn("svg|json", self.hasse("-Tjpg", status=2).stderr)
        self.assertIn("the only engine is dot", self.hasse("-Kneato", status=2).stderr)
        self.assertIn("dpi", self.hasse("-Gdpi=0", status=2).stderr)
        self.hasse("--to", "svg", status=2)
        self.hasse("a", "b", status=2)

    def test_the_areas_of_the_map_lie_on_the_png(self):
        for flags in ([], ["-Gdpi=150", "--sideways"]):
            self.hasse("-Tpng", "-oa.png", "-Tcmapx", "-oa.map", *flags, input=LINKED)
            image = Image.open(self.folder / "a.png").convert("RGB")
            areas = ElementTree.fromstring(self.read("a.map"))
            self.assertEqual(areas.get("id"), "menu")
            self.assertEqual([tuple(map(area.get, ("href", "target", "title"))) for area in areas],
                             [(None, None, 'a\n<b>"'), ("tea.html", "_top", "tea"),
                              ("line.html", None, None), ("pot.html", None, None)])
            for area, colour in zip(areas, [(0, 0, 255), (255, 0, 0), (0, 255, 0), (255, 255, 0)]):
                numbers = [int(number) for number in area.get("coords").split(",")]
                painted = [(i % image.width, i // image.width)
                           for i, own in enumerate(image.getdata()) if own == colour]
                for axis, ends in enumerate(zip(*painted)):
                    for end in (min, max):
                        self.assertAlmostEqual(end(ends), end(numbers[axis::2]), delta=5)


class Callers(ScratchTest):
    def setUp(self):
        super().setUp()
        (self.folder / "bin").mkdir()
        (self.folder / "bin/dot").symlink_to(os.environ["HASSE"])
        self.environment = {**os.environ, "PATH": f"{self.folder / 'bin'}:{os.environ['PATH']}"}

    def assert_lead_to_pages(self, links, base):
        self.assertTrue(links)
        for link in links:
            self.assertTrue((self.folder / base / link.partition("#")[0]).is_file(), link)

    def links_of(self, picture):
        root = ElementTree.parse(picture).getroot()
        self.assertEqual(root.get("class"), "hasse")
        return [link for link in root.iter() if link.get(XLINK)]

    @unittest.skipUnless(importlib.util.find_spec("sphinx"), "needs Sphinx")
    def test_sphinx_in_both_modes(self):
        import sphinx
        self.write("tea.rst", ":orphan:\n\nTea\n===\n")
        for mode in ("png", "svg"):
            # Before version 7.2, Sphinx leaves the links of an SVG relative to its folder of images.
            link = "../tea.html" if mode == "svg" and sphinx.version_info < (7, 2) else "tea.html"
            self.write("conf.py", 'extensions = ["sphinx.ext.graphviz"]\n'
                                  f'graphviz_output_format = "{mode}"\n'
                                  f'graphviz_dot = {os.environ["HASSE"]!r}\n')
            self.write("index.rst",
                       f'T\n=\n\n.. digraph:: g\n\n   tea [URL="{link}", target=_top]; tea -> leaf\n')
            self.call(sys.executable, "-m", "sphinx", "-W", ".", mode)
        self.assertIn('usemap="#g"', self.read("png/index.html"))
        self.assert_lead_to_pages(re.findall(AREA_LINK, self.read("png/index.html")), "png")
        links = self.links_of(next(self.folder.glob("svg/_images/*.svg")))
        self.assert_lead_to_pages([link.get(XLINK) for link in links], "svg/_images")
        self.assertEqual({(link.get("href"), link.get("target")) for link in links}, {(None, "_top")})

    def test_doxygen_in_both_modes(self):
        self.write("a.hpp", '/// Base.\nclass Leaf {};\n/** Derived. \\dot\n'
                            'digraph { x [URL="\\ref Leaf"] }\n\\enddot */\n'
                            'class Tea : public Leaf {};\n')
        for mode in ("png", "svg"):
            self.write("Doxyfile", f"HAVE_DOT=YES\nDOT_IMAGE_FORMAT={mode}\nHTML_OUTPUT={mode}\n"
                                   f"GENERATE_LATEX=NO\nDOT_PATH={self.folder / 'bin'}\nQUIET=YES\n")
            self.assertNotIn("error", self.call("doxygen").stderr)
        links = re.findall(AREA_LINK, self.read("png/classTea.html"))
        self.assertGreaterEqual(links.count("classLeaf.html"), 3)
        self.assert_lead_to_pages(links, "png")
        picture = self.folder / "svg/classTea__inherit__graph.svg"
        self.assert_lead_to_pages([link.get(XLINK) for link in self.links_of(picture)], "svg")
        frame = re.search(f'src="{picture.name}" width="(\\d+)"', self.read("svg/classTea.html"))
        points = float(ElementTree.parse(picture).getroot().get("width").removesuffix("pt"))
        self.assertAlmostEqual(int(frame[1]), points * 96 / 72, delta=3)

    @unittest.skipUnless(importlib.util.find_spec("graphviz"), "needs the Python package graphviz")
    def test_the_python_package(self):
        self.write("use.py", """import graphviz
graph = graphviz.Digraph()
graph.edge("tea", "leaf")
print(graphviz.version(), graph.render("a"), graph.render("b", format="svg", renderer="cairo"))
print(graph.pipe(format="png")[1:4], graph.pipe(format="svg", encoding="utf-8").count('class="hasse"'))
""")
        self.assertEqual(self.call(sys.executable, "use.py", env=self.environment).stdout.split(),
                         "(2, 43, 0) a.pdf b.cairo.svg b'PNG' 1".split())
        self.assertTrue((self.folder / "a.pdf").is_file() and (self.folder / "b.cairo.svg").is_file())
        self.assertIn("hasse", self.hasse("-V").stderr)


if __name__ == "__main__":
    unittest.main()
