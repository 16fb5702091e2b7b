"""What a Graphviz, Mermaid or yEd file shows beside its order, in every output."""

import json
import re
import shutil
import unittest

from scratch import SAMPLES, ScratchTest

GARDEN = SAMPLES / "garden.gv"


class Looks(ScratchTest):
    def draw(self, text, *flags):
        self.notes = self.hasse("-", "-o", "a.json", "-o", "a.svg", *flags, input=text).stderr
        self.svg = self.read("a.svg")
        self.saved = json.loads(self.read("a.json"))
        self.assertEqual(self.hasse("a.json").stdout, self.svg)
        self.at = {node["label"]: dot for node, dot in
                   zip(self.saved["nodes"], self.saved["figure"]["scene"]["dots"])}
        self.styles = {node["label"]: node.get("style", {}) for node in self.saved["nodes"]}

    def covers(self):
        names = [node["label"] for node in self.saved["nodes"]]
        return sorted(f"{names[a]}<{names[b]}" for a, b in self.saved["edges"])

    def groups(self):
        names = [node["label"] for node in self.saved["nodes"]]
        return {group["title"]: (sorted(names[v] for v in group["members"]), group.get("parent"))
                for group in self.saved["groups"]}

    def test_clusters_subgraphs_and_yed_groups_nest(self):
        label = '<data key="d"><y:NodeLabel>%s</y:NodeLabel></data>'
        for text in ('digraph{subgraph x{cluster=true;label=Out;a;subgraph cluster1{label=In;b}}'
                     'a->b->c}',
                     "flowchart TD\nsubgraph o[Out]\na\nsubgraph In\nb\nend\nend\na-->b-->c",
                     '<graphml xmlns:y="y"><graph>'
                     + '<node id="o" yfiles.foldertype="group">' + label % "Out"
                     + '<graph><node id="a"/><node id="i" yfiles.foldertype="group">' + label % "In"
                     + '<graph><node id="b"/></graph></node></graph></node><node id="c"/>'
                     '<edge source="b" target="a"/><edge source="c" target="b"/></graph></graphml>'):
            self.draw(text)
            self.assertEqual(self.groups(), {"Out": (["a"], None), "In": (["b"], 0)})
            self.assertEqual(self.svg.count('<g class="group"'), 2)

    def test_a_link_to_a_subgraph_relates_its_members(self):
        self.draw("flowchart BT\nsoil --> beds\nsubgraph beds\nkale\nleek\nend")
        self.assertEqual(self.covers(), ["soil<kale", "soil<leek"])

    def test_a_node_in_two_clusters_stays_in_the_first(self):
        self.draw("digraph{subgraph cluster1{label=A;x}subgraph cluster2{label=B;x;y}}")
        self.assertEqual(self.groups(), {"A": (["x"], None), "B": (["y"], None)})
        self.assertIn("do not nest", self.notes)

    def test_loops_are_named_where_a_format_draws_them(self):
        for text, is_named in (("digraph{a->a[label=again];a->b}", True), ("a < a\na < b", False),
                               ("flowchart TD\na-->a\na-->b", True)):
            self.draw(text)
            self.assertEqual("not drawn: loops" in self.notes, is_named)

    def test_a_link_with_two_heads_is_drawn_with_both_or_merged(self):
        text = "flowchart BT\na <--> b --> c"
        self.draw(text)
        self.assertEqual(self.covers(), ["a<b", "b<c"])
        self.assertEqual(self.saved["line_styles"][0]["style"],
                         {"lower_head": "plain", "upper_head": "plain"})
        self.assertIn("--merge-cycles", self.notes)
        self.draw(text, "--merge-cycles")
        self.assertEqual(self.covers(), ["a, b<c"])

    def test_words_between_arrows_of_any_kind_get_boxes(self):
        self.draw("digraph{edge[dir=back,arrowtail=empty];Plant->Tree;Tree->Birch[arrowtail=diamond]}")
        self.assertEqual(self.saved["figure"]["nodes"], "boxes")

    def test_records_that_relate_no_two_of_their_names_are_doubted(self):
        self.draw('[{"name": "tea", "price": 2}, {"name": "jam", "price": 3}]')
        self.assertIn('"name" and "price" share no name', self.notes)

    def test_a_horizontal_file_is_drawn_as_its_own_tool_draws_it(self):
        for text, sign in (("digraph{rankdir=LR;a->b}", 1), ("digraph{rankdir=RL;a->b}", -1),
                           ("flowchart LR\na-->b", 1), ("flowchart RL\na-->b", -1)):
            self.draw(text)
            self.assertGreater(sign * (self.at["b"][0] - self.at["a"][0]), 0, text)
            self.assertIn("marker-end" if self.covers() == ["a<b"] else "marker-start", self.svg)
        self.draw(text, "--sideways=false")
        self.assertEqual(self.at["a"][0], self.at["b"][0])

    def test_ranks_and_the_sequence_of_siblings(self):
        for nodes in ("dots", "boxes"):
            self.draw("digraph{a->b->c->d;a->e;f->d;{rank=same;e;c}{rank=min;f}}", "--nodes", nodes)
            self.assertEqual((self.at["e"][1], self.at["f"][1]), (self.at["c"][1], self.at["a"][1]))
        self.draw("digraph{ordering=out;r->z;r->a;r->m;z->y}")
        self.assertEqual(sorted("zam", key=self.at.get), list("zam"))

    def test_shapes_and_records(self):
        self.draw(r'digraph{a[shape=cylinder];b[shape=doublecircle];c[shape=record,label="{c|d\le\l}"];'
                  "f[style=invis];a->b->c->f->g}")
        self.assertEqual([self.styles[name]["shape"] for name in "abfg"],
                         ["cylinder", "circle", "hidden", "ellipse"])
        self.assertEqual(self.styles["c\nd\ne"], {"shape": "box", "align": "left", "fields": "1"})
        self.assertEqual([self.svg.count(part) for part in ('"inner"', '"rule"', ">f</text>")],
                         [1, 1, 0])
        self.draw("flowchart BT\na{a}-->b[(b)]-->c")
        self.assertEqual([self.styles[name]["shape"] for name in "abc"], ["diamond", "cylinder", "box"])

    def test_heads_are_drawn_where_they_say_more_than_the_order(self):
        for edges, kinds in (("a->b->c", []), ("edge[dir=back];a->b->c", []),
                             ("a->b;b->c[dir=both]", ["plain-end", "plain-start"]),
                             ("a->b[arrowhead=onormal];b->c[arrowhead=dot]",
                              ["diamond-start", "empty-start"])):
            self.draw("digraph{%s}" % edges)
            self.assertEqual(re.findall(r'<marker id="hasse-(\w+-\w+)', self.svg), kinds)

    def test_implied_edges_are_counted_and_drawn_on_request(self):
        text = "digraph{a->b->c;a->c[label=too]}"
        self.draw(text)
        self.assertIn("1 implied edge, drawn only with --implied", self.notes)
        self.assertNotIn(">too<", self.svg)
        self.assertIn(">too<", self.hasse("a.json", "--implied").stdout)
        for nodes in ("dots", "boxes"):
            self.draw(text, "--implied", "--nodes", nodes)
            self.assertRegex(self.svg, '(?s)class="edge implied".*>too<')

    def test_what_is_set_and_not_used_is_named(self):
        self.draw('digraph{nodesep=2;a[fontsize=30,owner=me];a->b[color="red:blue",style=tapered]}')
        for part in ("nodesep", "fontsize", "red:blue", "style=tapered"):
            self.assertIn(part, self.notes.split("not drawn")[1])
        self.assertNotIn("owner", self.notes)
        self.draw("flowchart BT\na-->b\nstyle a font-weight:bold")
        self.assertIn("not drawn: font-weight", self.notes)

    def test_only_edges_that_rank_or_point_are_relations(self):
        self.draw("digraph{t->a;t->b;a->b[minlen=0,dir=both];{rank=same;x;y}{rank=same;y;z}"
                  "x->z[dir=none];x->y[dir=back]}")
        self.assertEqual(self.covers(), ["a<t", "b<t", "x<y"])

    def test_nested_scripts_are_a_formula(self):
        self.draw("digraph{a[label=<Z<sub>p<sup>2</sup></sub> $&lt;>];b[label=<C<sub>2</sub>>];a->b}")
        self.assertIn("C₂", self.at)
        runs = re.findall(r'<tspan x="\S+ y="([^"]+)"[^>]*>([^<]*)', self.svg)
        self.assertEqual([text for _, text in runs], ["Z", "p", "2", "$&lt;"])
        self.assertLess(float(runs[2][0]), float(runs[1][0]))

    def test_records_and_sphinx_blocks_are_read(self):
        self.draw('[{"id": "tea", "deps": ["leaf", "pot"]}, {"id": "pot", "deps": []}]')
        self.assertEqual(self.covers(), ["leaf<tea", "pot<tea"])
        self.draw('[{"to": "b", "from": "a", "label": "why"}]')
        self.assertEqual((self.covers(), self.saved["line_styles"][0]["text"]), (["a<b"], "why"))
        self.draw('Title\n=====\n\n.. digraph:: g\n   :align: left\n\n   node [shape=box]\n'
                  '   a -> b\n\nc -> d\n')
        self.assertEqual(self.covers(), ["b<a"])

    def test_a_flood_is_refused(self):
        names = [" ".join(f"{side}{i}" for i in range(3000)) for side in "ab"]
        for text in ("digraph{\n{%s} -> {%s}}",
                     "digraph{subgraph s{%s}\nsubgraph s{} -> subgraph {%s}}"):
            message = self.hasse("-", input=text % tuple(names), status=1).stderr
            self.assertRegex(message, ":2: .*--max-lines")

    def test_our_dot_and_graphml_give_the_same_looks_again(self):
        self.draw(GARDEN.read_text(encoding="utf-8"), "--implied", "-o", "a.dot", "-o", "a.graphml")
        before = self.covers(), self.groups(), self.styles
        self.assertRegex(self.read("a.graphml"), '<data key="path">')
        for name in ("a.dot", "a.graphml"):
            self.draw(self.read(name))
            self.assertEqual((self.covers(), self.groups(), self.styles), before)
            self.assertNotIn("not drawn", self.notes)

    @unittest.skipUnless(shutil.which("neato"), "needs Graphviz")
    def test_graphviz_shows_our_bends_and_frames(self):
        self.hasse(GARDEN, "--implied", "--sideways", "-o", "a.dot")
        shown = self.call("neato", "-n2", "-Tsvg", "a.dot")
        self.assertEqual((shown.stdout.count('class="cluster"'), shown.stderr), (3, ""))

    @unittest.skipUnless(shutil.which("pdflatex"), "needs LaTeX")
    def test_latex_sets_every_shape_and_head(self):
        shapes = "box ellipse circle diamond hexagon octagon cylinder note plaintext point".split()
        nodes = "".join(f"r->{shape}[arrowhead=odiamond];{shape}[shape={shape}];" for shape in shapes)
        self.draw("digraph{subgraph cluster{label=<a_b>;r[peripheries=2,label=<x<sub>q</sub>>]}%s}"
                  % nodes, "-o", "a.tex")
        self.call("pdflatex", "-halt-on-error", "a.tex")
        self.assertTrue((self.folder / "a.pdf").exists())


if __name__ == "__main__":
    unittest.main()
