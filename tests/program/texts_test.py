"""Every output says what the SVG says."""

import json
import random
import re
import unittest
from xml.etree import ElementTree

from scratch import ScratchTest

SCRIPTS = """digraph { label=<T<sub>tq</sub>>; node [shape=box]
    subgraph cluster_a { label=<G<sub>gq</sub>>; a [label=<N<sup>nq</sup> ~$&amp;\\\\N>, URL="a.html"] }
    a -> b [label=<L<sub>lq</sub>>, xlabel="$5 or $6", tooltip=<P<sub>pq</sub>>] }"""
FORMULAS = """---
title: T tq
---
flowchart BT
    subgraph g ["G $$_{gq}$$"]
    a["N$$^{nq}$$"]
    end
    a -->|"L$$_{lq}$$"| b"""
MARKUP = r"mathrm|[_^]\{|<su[bp]>|&lt;su[bp]|textbackslash"


def letters(text):
    return re.sub("[^A-Za-z]", "", text)


def shown(xml):
    return "".join(ElementTree.fromstring(xml).itertext())


class Texts(ScratchTest):
    def compiled(self, *words):
        self.hasse(*words, "-o", "a.tex")
        self.call("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex")
        return self.call("pdftotext", "-raw", "a.pdf", "-").stdout

    def test_no_writer_shows_markup_in_any_kind_of_text(self):
        for source, flags in ((SCRIPTS, []), (SCRIPTS, ["--nodes", "dots"]), (SCRIPTS, ["--tex-names"]),
                              (FORMULAS, []), (FORMULAS, ["--nodes", "dots"])):
            self.write("in", source)
            self.hasse("in", *flags, *"-oa.svg -oa.dot -oa.graphml -oa.csv -oa.cmapx -oa.html".split())
            graphml = ElementTree.fromstring(self.read("a.graphml"))
            pictures = {"svg": shown(self.read("a.svg")), "tex": self.compiled("in", *flags),
                        "dot": shown(self.call("neato", "-n2", "-Tsvg", "a.dot").stdout),
                        "graphml": "".join(data.text or "" for data in graphml.iter()
                                           if data.get("key") in ("label", "group", "tooltip"))}
            tables = {"csv": self.read("a.csv"), "map": self.read("a.cmapx")}
            for kind, text in {**pictures, **tables}.items():
                with self.subTest(source=source, flags=flags, kind=kind):
                    self.assertNotRegex(text, MARKUP)
                    for word in ("Ttq", "Ggq", "Nnq", "Llq") if kind in pictures else ():
                        self.assertIn(word, letters(text))
                    if source is SCRIPTS and kind in pictures:
                        self.assertRegex("".join(text.split()), r"\$5or\$6")
                        self.assertIn("$&\\N", text)
            view = json.loads(re.search('id="view".*?>(.*?)</script>', self.read("a.html"))[1])
            self.assertEqual([letters(plain)[:3] for _, plain in view["plain"]], ["Nnq", "Llq", "Ggq"])

    def test_formulas_survive_dot_and_graphml(self):
        for source in (SCRIPTS, FORMULAS):
            self.hasse(self.write("in", source), "-o", "a.dot", "-o", "a.graphml", "-o", "a.json")
            first = json.loads(self.read("a.json"))
            for name in ("a.dot", "a.graphml"):
                self.assertNotIn("mathrm", self.read(name))
                again = json.loads(self.hasse(name, "--to", "json").stdout)
                self.assertEqual([node["label"] for node in again["nodes"]],
                                 [node["label"] for node in first["nodes"]])
                self.assertEqual(again["line_styles"][0]["text"], first["line_styles"][0]["text"])

    def save_names(self, names):
        nodes = [{"id": v, "x": v % 10, "y": v // 10, "label": name} for v, name in enumerate(names)]
        self.write("in", json.dumps({"format": "hasse-drawing", "version": 1,
                                     "nodes": nodes, "edges": []}))

    def test_what_sage_writes_is_set_and_compiles(self):
        names = [r"$\Bold{F}_{3^{2}}$", r"$\left(2, x\right)\ZZ[x]$", r"$\mathcal{P}(\mathfrak{p})$",
                 r"$\text{\texttt{a{\char`\_}b{ }c}}$", "$\\mathscr{A} \\times\n\\QQ$"]
        self.save_names(names)
        run = self.hasse("in", "--tex-names")
        self.assertNotIn("as typed", run.stderr)
        for part in ("𝔽", "ℤ", "a_b c", "𝒫", "𝔭", "𝒜 × ℚ"):
            self.assertIn(part, shown(run.stdout))
        self.compiled("in", "--tex-names")
        self.assertIn(names[1], self.read("a.tex"))

    def test_other_commands_reach_latex_with_their_line_breaks_as_spaces(self):
        self.save_names(["${\\raisebox{1ex}{$\\begin{array}{c}\nup\\\\\ndown\\end{array}$}\n}$"])
        self.assertEqual(letters(self.compiled("in", "--tex-names")), "updown")

    def test_whatever_the_svg_sets_compiles(self):
        pieces = (r"$ $ $ { } ^ _ ' % & # ~ a 1 é α \, \{ \} \^ \_ \| \$ \alpha \le \log \ZZ "
                  r"\left( \right) \left \right. \big \frac \sqrt \sqrt[ ] \hat \bar \mathbb \Bold "
                  r"\mathrm \text \texttt \mbox \operatorname \displaystyle").split()
        choose = random.Random(1)
        names = [" ".join(choose.choices(pieces, k=choose.randint(1, 7))) for _ in range(600)]
        names = [choose.choice([name, f"${name}$"]) for name in names]
        self.save_names(names)
        self.hasse("in", "--tex-names", "-o", "saved.json")
        # Without the flag, a saved drawing's formulas are set, and no unknown command is run.
        self.compiled("saved.json")
        self.assertIn(r"\alpha", self.read("a.tex"))

    def test_the_summary_names_the_limit_of_nesting(self):
        self.save_names(["$" + "x^{" * 31 + "y" + "}" * 31 + "$"])
        self.assertIn("limit of 30 levels", self.hasse("in", "--tex-names").stderr)

    def test_tikz_keeps_names_as_narrow_as_they_were_measured(self):
        self.write("in", 'digraph { node [shape=box]; "a++=>+=<b" }')
        self.hasse("in", "-o", "b.pdf", "-o", "a.tex")
        # Once with Helvetica if it is installed, and once without.
        for text in (self.read("a.tex"), self.read("a.tex").replace("t1uhv.fd", "missing.fd")):
            self.write("c.tex", text)
            self.call("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "c.tex")
            boxes = [self.call("pdftotext", "-bbox", name, "-").stdout for name in ("b.pdf", "c.pdf")]
            ours, theirs = (re.search(r'xMin="(\S+)".*xMax="(\S+)"', box) for box in boxes)
            self.assertAlmostEqual(float(ours[2]) - float(ours[1]), float(theirs[2]) - float(theirs[1]),
                                   delta=1.5)

    def test_colours_are_kept_unless_they_need_the_files_background(self):
        graph = "digraph { %s a [color=white, fontcolor=white]; a -> b [color=white] }"
        picture = self.hasse("-Tsvg", input=graph % "").stdout
        self.assertEqual(picture.count('stroke="#FFFFFF"'), 2)
        self.assertNotRegex(picture, 'class="label [^>]*fill="#FFFFFF"')
        self.assertNotIn('stroke="#FFFFFF"', self.hasse("-Tsvg", input=graph % "bgcolor=black").stdout)

    def test_a_table_is_drawn_or_its_losses_are_named(self):
        def draw(table, *rows):
            label = f"<table {table}>{''.join(rows)}</table>"
            run = self.hasse("-Tjson", input=f"digraph {{ a [shape=plain, label=<{label}>] }}")
            return json.loads(run.stdout)["nodes"][0].get("style", {}), run.stderr

        head, left = '<tr><td bgcolor="gold">h</td></tr>', '<tr><td align="left">r</td></tr>'
        style, summary = draw('cellborder="0"', head, "<hr/>", left, left)
        self.assertEqual((style["fields"], style["align"], style.get("color")), ("1", "left", None))
        self.assertIn("the fills of single cells, the alignment of single cells", summary)
        style, summary = draw('color="red"', head, head)
        self.assertEqual((style["fields"], style["color"], style["outline"]),
                         ("1", "#FFD700", "#FF0000"))
        self.assertNotIn("not drawn", summary)
        style, summary = draw('border="0"', "<tr><td>a</td><td>b</td></tr>")
        self.assertEqual(style["shape"], "text")
        self.assertIn("the columns of tables", summary)

    def test_a_group_may_be_titled_like_its_parent(self):
        graph = "digraph { subgraph cluster_a { label=src; x; subgraph cluster_b { %s a } } }"
        for own, count in (("label=src;", 2), ("", 1)):
            self.assertEqual(self.hasse("-Tsvg", input=graph % own).stdout.count(">src<"), count)


if __name__ == "__main__":
    unittest.main()
