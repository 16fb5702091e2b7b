"""Each output, given to the real program that reads it."""

import csv
import json
import re
import sys
import unittest
from xml.etree import ElementTree

from PIL import Image
from scratch import ROOT, SAMPLES, ScratchTest

HOSTILE = ROOT / "tests" / "data" / "hostile-names.csv"


def squeezed(text):
    """Without white space, since labels are wrapped."""
    return "".join(text.split())


def shown_text(xml, tag):
    return squeezed("".join(node.text or "" for node in ElementTree.fromstring(xml).iter()
                            if node.tag.endswith("}" + tag)))


class HostileNames(ScratchTest):
    def setUp(self):
        super().setUp()
        header, *rows = csv.reader(HOSTILE.read_text(encoding="utf-8").splitlines())
        self.names = [squeezed(name) for name in header[1:] + [row[0] for row in rows]]

    def assert_shows_names(self, text):
        for name in self.names:
            self.assertIn(name, text)


class Outputs(HostileNames):
    def test_svg_and_graphml_are_xml_that_holds_the_names(self):
        self.hasse(HOSTILE, "-o", "a.svg", "-o", "a.graphml")
        self.assert_shows_names(shown_text(self.read("a.svg"), "text"))
        self.assert_shows_names(shown_text(self.read("a.graphml"), "data"))
        self.call("rsvg-convert", "a.svg", "-o", "a.png")

    def test_neato_draws_the_names_and_keeps_the_positions(self):
        self.hasse(HOSTILE, "-o", "a.dot", "-o", "a.json")
        self.assert_shows_names(shown_text(self.call("neato", "-n", "-Tsvg", "a.dot").stdout, "text"))
        plain = self.call("neato", "-n", "-Tplain", "a.dot").stdout.splitlines()
        theirs = [complex(*map(float, line.split()[2:4])) for line in plain
                  if line.startswith("node n")]
        ours = [complex(node["x"], node["y"]) for node in json.loads(self.read("a.json"))["nodes"]]
        scale = abs(theirs[1] - theirs[0]) / abs(ours[1] - ours[0])
        self.assertEqual(len(theirs), 8)
        for their, our in zip(theirs, ours):
            self.assertAlmostEqual(their - theirs[0], scale * (our - ours[0]), delta=0.01)

    def test_png_and_pdf_even_of_a_very_wide_picture(self):
        self.write("wide", "".join(f"root < a rather long name {i}\n" for i in range(1500)))
        for source, name in ((SAMPLES / "quadrilaterals.cxt", "rhombus"), ("wide", "root")):
            self.hasse(source, "-o", "a.png", "-o", "a.pdf")
            self.assertEqual((self.folder / "a.png").read_bytes()[1:4], b"PNG")
            self.assertIn(name, self.call("pdftotext", "a.pdf", "-").stdout)

    def test_a_renderer_of_svg_1_1_shows_each_name_once(self):
        self.write("in", 'digraph { WWWWWW [URL="a.html", fontcolor=blue]; WWWWWW -> b }')
        self.hasse("in", "--nodes", "dots", "-o", "a.svg", "-o", "a.pdf")
        self.assertIn('xlink:href="a.html"', self.read("a.svg"))
        self.call(sys.executable, "-m", "cairosvg", "a.svg", "-s", 4, "-o", "cairo.png")
        self.call("rsvg-convert", "a.svg", "-z", 4, "-o", "rsvg.png")
        images = [Image.open(self.folder / name).convert("RGB") for name in ("cairo.png", "rsvg.png")]
        cairo, rsvg = (sum(blue > 200 > red for red, _, blue in image.getdata()) for image in images)
        self.assertGreater(rsvg, 1000)
        self.assertAlmostEqual(cairo / rsvg, 1, delta=0.4)
        self.assertEqual(self.call("pdftotext", "a.pdf", "-").stdout.count("WWWWWW"), 1)
        self.assertEqual(shown_text(self.read("a.svg"), "text").count("WWWWWW"), 1)

    def test_a_png_knows_its_size_in_print(self):
        self.hasse(SAMPLES / "house.txt", "-o", "a.svg", "-o", "a.png")
        Image.open(self.folder / "a.png").verify()
        image = Image.open(self.folder / "a.png")
        points = float(ElementTree.fromstring(self.read("a.svg")).get("width").removesuffix("pt"))
        self.assertAlmostEqual(image.width / image.info["dpi"][0] * 72, points, delta=0.5)


class Latex(HostileNames):
    def test_titles_keys_links_and_texts_on_lines_stay_text(self):
        text = r"<b>&50%_$x^\input{y}"
        escaped = text.replace("\\", "\\\\")
        self.write("in", f"""digraph {{ label="T{escaped}"
            a -> b [label="L{escaped}", color=red, style=dashed]
            a [label=<2<sup>4</sup>>, URL="https://example.org/{escaped}#~", tooltip="{escaped}"] }}""")
        self.write("kinds", f"a,K{text}\nb,other")
        self.hasse(*"in --colour kinds -o a.svg -o a.dot -o a.tex -o a.graphml".split())
        self.call("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex")
        for shown in (shown_text(self.read("a.svg"), "text"),
                      shown_text(self.call("neato", "-n", "-Tsvg", "a.dot").stdout, "text"),
                      squeezed(self.call("pdftotext", "a.pdf", "-").stdout)):
            for letter in "TLK":
                self.assertIn(letter + text, shown)
        self.assertIn("L" + text, shown_text(self.read("a.graphml"), "data"))
        self.assertIn("example.org/%3Cb%3E&50%_%24x", self.call("pdfinfo", "-url", "a.pdf").stdout)

    def compile(self, name):
        self.call("pdflatex", "-interaction=nonstopmode", "-shell-escape", f"{name}.tex")
        return self.call("pdftotext", "-raw", f"{name}.pdf", "-").stdout

    def test_latex_prints_the_names_on_one_page_and_runs_none(self):
        self.hasse(HOSTILE, "-o", "a.tex")
        text = self.compile("a")
        self.assertEqual(text.count("\f"), 1)
        for part in ("\\immediate\\write18{touchran}", "</script><img", "100%$a", "#3", "[6F22]"):
            self.assertIn(part, squeezed(text))
        self.assertFalse((self.folder / "ran").exists())

    def test_a_fragment_goes_into_a_document(self):
        self.hasse(SAMPLES / "quadrilaterals.cxt", "-o", "figure.tikz")
        self.write("paper.tex", r"\documentclass{article}\usepackage{tikz}"
                                r"\begin{document}\input{figure.tikz}\end{document}")
        self.assertIn("rhombus", self.compile("paper"))

    def test_boxes_frames_and_formulas_are_set(self):
        self.write("groups", "lower,upper\n$1$,$\\langle a \\rangle$")
        for words, shown in [((HOSTILE, "--nodes", "boxes"), "#3"), ((HOSTILE, "--nest", "auto"), "#3"),
                             (("groups", "--tex-names"), "a")]:
            self.hasse(*words, "-o", "a.tex", "-o", "a.dot")
            text = squeezed(self.compile("a"))
            self.assertIn(shown, text)
            self.assertNotIn("langle", text)
            self.call("neato", "-n", "-Tsvg", "a.dot")

    def test_pdf_and_tikz_have_the_size_of_the_svg(self):
        for flags in ([], ["--sideways", "--nodes", "boxes", "--text-size", "10pt", "--page", "a5"]):
            self.hasse(SAMPLES / "house.txt", "-o", "a.svg", "-o", "b.pdf", "-o", "a.tex", *flags)
            self.compile("a")
            root = ElementTree.fromstring(self.read("a.svg"))
            for pdf, allowance in (("b.pdf", 0.1), ("a.pdf", 3)):
                size = re.search(r"Page size: +(\S+) x (\S+)", self.call("pdfinfo", pdf).stdout)
                for side, points in zip(("width", "height"), size.groups()):
                    self.assertAlmostEqual(float(root.get(side).removesuffix("pt")), float(points),
                                           delta=allowance)

    def test_tikz_keeps_saved_coordinates(self):
        tikz = self.hasse(ROOT / "tests" / "data" / "version-1.json", "--to", "tex").stdout
        self.assertIn(r"\coordinate (n2) at (0.30000000000000004,-0.0000001);", tikz)
        self.write("a.tex", tikz)
        self.assertIn("trout", self.compile("a"))


if __name__ == "__main__":
    unittest.main()
