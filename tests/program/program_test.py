"""The hasse program, as a user calls it."""

import json
import os
import re
import pty
import random
import resource
import signal
import subprocess
import unittest

from scratch import ROOT, SAMPLES, ScratchTest

TABLE = SAMPLES / "instruments.csv"


def subsets(count):
    """The table whose concepts are all subsets."""
    rows = [f"g{g}," + ",".join("" if m == g else "x" for m in range(count)) for g in range(count)]
    return "\n".join(["".join(f",m{m}" for m in range(count)), *rows])


def points(text):
    return [(node["x"], node["y"]) for node in json.loads(text)["nodes"]]


class Usage(ScratchTest):
    def test_svg_goes_to_standard_output_and_the_summary_to_standard_error(self):
        result = self.hasse("-", input=",m\ng,x\nh,\n")
        self.assertTrue(result.stdout.startswith("<svg"))
        self.assertEqual(result.stderr,
                         "standard input: cross table, 2 objects, 1 attribute: 2 concepts\n")
        self.assertEqual(self.hasse(TABLE, "--quiet").stderr, "")

    def test_help_and_version(self):
        self.assertIn("Examples:", self.hasse("--help").stdout)
        self.assertNotIn("::", self.hasse("--help").stdout)
        self.assertRegex(self.hasse("--version").stdout, r"^hasse \d+\.\d+\.\d+\n$")

    def test_bad_usage_has_status_2(self):
        self.hasse(status=2)
        for words, cause in [("--seed -1", "--seed"), ("--effort huge", "fast|normal|high"),
                             ("--delta 0", "delta"), ("--dimension 9", "2..8"),
                             ("-o a.gif", "--to FORMAT"), ("--min-support 20", "share"),
                             ("--additive --algorithm best", "--additive"), ("--what", "--what"),
                             ("--keep a.json --algorithm freese", "--keep"),
                             ("--nest auto --nodes boxes", "--nest")]:
            self.assertIn(cause, self.hasse(TABLE, *words.split(), status=2).stderr)

    def test_flags_override_the_preset_wherever_they_stand(self):
        def draw(words):
            return self.hasse(TABLE, "--to", "json", *words.split()).stdout
        self.assertEqual(draw("--seed 5 --c-hor 2 --preset paper"),
                         draw("--preset paper --c-hor 2 --seed 5"))
        self.assertNotEqual(draw("--c-hor 2 --preset paper"), draw("--preset paper"))
        self.assertNotEqual(draw("--dimension 3 --preset paper"), draw("--preset paper"))

    def test_stats_and_gallery(self):
        stats = self.hasse("-", "--stats", "-q", input=subsets(3)).stderr
        figures = dict(line.split() for line in stats.splitlines())
        self.assertEqual([figures[name] for name in ("nodes", "overlaps", "parallelograms", "rtd")],
                         ["8", "0", "6", "1.000"])
        self.assertNotIn("rtd", self.hasse(SAMPLES / "house.txt", "--stats").stderr)
        self.assertEqual(self.hasse(TABLE, "--gallery", "all.svg").stdout, "")
        self.assertEqual(self.read("all.svg").count('class="panel"'), 7)


class Pictures(ScratchTest):
    def test_neither_threads_nor_the_order_of_a_file_change_the_picture(self):
        shuffler = random.Random(1)
        header, *rows = [line.split(",") for line in TABLE.read_text().splitlines()]
        columns = [0] + shuffler.sample(range(1, len(header)), len(header) - 1)
        shuffler.shuffle(rows)
        table = "\n".join(",".join(row[c] for c in columns) for row in [header, *rows])
        self.assertEqual(self.hasse(TABLE, "--threads", 1).stdout,
                         self.hasse("-", "--threads", 3, input=table).stdout)
        lines = (SAMPLES / "house.txt").read_text().splitlines()
        self.assertEqual(self.hasse(SAMPLES / "house.txt").stdout,
                         self.hasse("-", input="\n".join(reversed(lines))).stdout)

    def test_a_saved_drawing_reopens_exactly(self):
        self.hasse(TABLE, "--seed", 4, "-o", "a.json", "-o", "a.svg")
        self.hasse("a.json", "-o", "b.json", "-o", "b.svg")
        self.assertEqual(self.read("a.json"), self.read("b.json"))
        self.assertEqual(self.read("a.svg"), self.read("b.svg"))
        flipped = points(self.hasse("a.json", "--flip", "--to", "json").stdout)
        self.assertEqual(flipped, [(x, -y) for x, y in points(self.read("a.json"))])

    def test_the_drawings_of_earlier_releases_open_whole(self):
        for saved in sorted((ROOT / "tests").glob("release-*/*.json")):
            again = json.loads(self.hasse(saved, "--to", "json").stdout)
            before = json.loads(saved.read_text(encoding="utf-8"))
            figure = again.pop("figure")
            for key, value in before.pop("figure", {}).items():
                self.assertEqual(figure[key], value, saved)
            self.assertEqual(again, before)

    def test_the_releases_nodes_stay_where_they_were_on_the_page(self):
        def offsets(text):
            places = [[float(n) for n in pair.split()]
                      for pair in re.findall(r"translate\((.*?)\)", text)]
            return [place[axis] - places[0][axis] for place in places for axis in (0, 1)]
        for places in (ROOT / "tests").glob("release-*/*.places"):
            now = offsets(self.hasse(places.with_suffix(".json")).stdout)
            for one, other in zip(now, offsets(places.read_text()), strict=True):
                self.assertAlmostEqual(one, other, delta=0.02)

    @unittest.skipUnless("HASSE_DIVISORS" in os.environ, "the examples are not built")
    def test_one_call_of_the_library_gives_the_same_bytes(self):
        divisors = [d for d in range(1, 361) if 360 % d == 0]
        pairs = "".join(f"{a} < {b}\n" for a in divisors for b in divisors if a < b and b % a == 0)
        self.assertEqual(self.call(os.environ["HASSE_DIVISORS"]).stdout,
                         self.hasse("-", input=pairs).stdout)

    def test_a_flag_takes_effect_or_the_program_says_that_it_did_not(self):
        self.hasse(TABLE, "-o", "a.json")
        for words in ("--additive", "--preset paper", "--seed 3", "--effort high", "--c-hor 2",
                      "--keep a.json --vertical-scale 2", "--algorithm layered --dimension 3"):
            flag = [word for word in words.split() if word.startswith("--")][-1]
            self.assertIn(f"no effect from {flag},", self.hasse("a.json", *words.split()).stderr)
        self.assertNotIn("no effect", self.hasse("a.json", "--seed", 3, "--refine").stderr)

    def test_refine_improves_a_saved_drawing(self):
        def score(*words):
            stats = self.hasse(*words, "--stats", "-o", "a.json").stderr
            return float(stats.split("score")[1].split()[0])
        self.assertLess(score(TABLE, "--preset", "paper"), score("a.json", "--refine"))

    def test_a_terminal_gets_a_progress_bar(self):
        reader, writer = pty.openpty()
        words = [os.environ["HASSE"], self.write("in", subsets(11)), "--effort", "high"]
        with subprocess.Popen([*words, "-o", "out.svg"], cwd=self.folder, stderr=writer) as process:
            os.close(writer)
            seen = b""
            while b"drawing [" not in seen:
                seen += os.read(reader, 1000)
            process.send_signal(signal.SIGINT)
        os.close(reader)
        self.assertEqual(process.returncode, -signal.SIGINT)
        self.assertEqual(os.listdir(self.folder), ["in"])


class Knowledge(ScratchTest):
    def places(self, *words, **options):
        nodes = json.loads(self.hasse(*words, "--to", "json", **options).stdout)["nodes"]
        return {node["label"]: (node["x"], node["y"]) for node in nodes}

    def test_heights_come_from_a_file(self):
        self.write("in", "C < C++ < Rust\nC < Go")
        self.write("years", "language,year\nC,1972\nC++,1985\nRust,2015\nGo,2009")
        self.assertEqual({name: y for name, (_, y) in self.places("in", "--heights", "years").items()},
                         {"C": 1972, "C++": 1985, "Rust": 2015, "Go": 2009})
        self.write("years", "C,1972\nRust,1900")
        self.assertIn('years: "C" is below "Rust"',
                      self.hasse("in", "--heights", "years", status=1).stderr)

    def test_old_elements_keep_their_places(self):
        self.hasse(SAMPLES / "house.txt", "-o", "old.json")
        old = self.places("old.json")
        grown = (SAMPLES / "house.txt").read_text() + "walls < shed < party\n"
        for nodes in ("dots", "boxes"):
            new = self.places("-", "--keep", "old.json", "--nodes", nodes, input=grown)
            self.assertEqual({name: new[name] for name in old}, old)
            self.assertEqual(len(new), len(old) + 2)

    def test_highlights_are_found_by_name(self):
        svg = self.hasse("-", "--highlight", "a", "--highlight", "c", input="a < b < c").stdout
        self.assertEqual(svg.count('class="node highlight"'), 2)
        self.assertIn('"violin"', self.hasse(TABLE, "--highlight", "violn", status=1).stderr)

    def test_a_missing_converter_is_named(self):
        result = self.hasse(TABLE, "-o", "a.png", status=1, env={"PATH": str(self.folder)})
        self.assertIn("install librsvg2-bin", result.stderr)


class Views(ScratchTest):
    def test_a_nested_diagram_is_saved_whole_and_reopens(self):
        self.hasse("-", "--nest", "m0,m1", "-o", "a.json", "-o", "a.svg", input=subsets(5))
        saved = json.loads(self.read("a.json"))
        self.assertEqual((len(saved["nodes"]), len(saved["edges"])), (32, 80))
        self.assertEqual(saved["nesting"]["outer"], ["m0", "m1"])
        self.assertEqual(self.hasse("a.json").stdout, self.read("a.svg"))
        self.assertEqual(self.read("a.svg").count('class="frame"'), 4)

    def test_the_summary_says_what_is_left_out(self):
        result = self.hasse("-", "--below", "m0", "--top", 5, "--to", "json", input=subsets(5))
        self.assertEqual(len(points(result.stdout)), 5)
        self.assertRegex(result.stderr, 'left out: what is not below "m0".* the 5 largest')

    def test_the_limit_on_lines_can_be_raised(self):
        message = self.hasse("-", "--max-lines", 11, input=subsets(3), status=1).stderr
        self.assertRegex(message, "12 lines .* --max-lines")
        self.hasse("-", "--max-lines", 12, input=subsets(3))

    def test_the_published_algorithm_warns_of_a_large_order(self):
        for count, warns in ((3, False), (9, True)):
            result = self.hasse("-", "--preset", "paper", "--iterations", 1, input=subsets(count))
            self.assertEqual("will take long" in result.stderr, warns)


class Files(ScratchTest):
    def test_a_failure_leaves_an_older_output_and_nothing_else(self):
        self.write("old.svg", "older")
        self.write("empty", "")
        self.write("binary", "\0\1\2")
        (self.folder / "folder.svg").mkdir()
        before = sorted(os.listdir(self.folder))
        for words, cause in [(["empty"], "empty: the file is empty"), (["binary"], "binary file"),
                             (["folder.svg"], "is a folder"), (["absent"], "No such file"),
                             ([TABLE, "-o", "no/such.svg"], "no/such.svg: cannot be written"),
                             ([TABLE, "-o", "folder.svg"], "folder.svg: cannot be written"),
                             ([TABLE, "-o", "/dev/full", "--to", "svg"], "No space left")]:
            self.assertIn(cause, self.hasse("-o", "old.svg", *words, status=1).stderr)
        self.assertEqual(self.read("old.svg"), "older")
        self.assertEqual(sorted(os.listdir(self.folder)), before)

    def test_a_write_that_fails_halfway_leaves_no_part(self):
        def limit_file_size():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
        self.write("old.svg", "older")
        self.hasse(TABLE, "-o", "old.svg", status=1, preexec_fn=limit_file_size)
        self.assertEqual((os.listdir(self.folder), self.read("old.svg")), (["old.svg"], "older"))

    def test_the_input_is_not_written_over(self):
        self.write("in.dot", "a < b")
        self.assertIn("is the input too", self.hasse("in.dot", "-o", "in.dot", status=1).stderr)
        self.assertEqual(self.read("in.dot"), "a < b")

    def test_a_drawing_is_not_replaced_by_its_part(self):
        self.write("in", "a < b < c")
        self.hasse("in", "-o", "a.json")
        whole = self.read("a.json")
        for words in (["a.json"], ["in", "--keep", "a.json"]):
            self.assertIn("1 of its elements would be lost",
                          self.hasse(*words, "--below", "b", "-o", "a.json", status=1).stderr)
        self.assertEqual(self.read("a.json"), whole)
        self.hasse("a.json", "--below", "c", "-o", "a.json")

    def test_colours_heights_and_kept_places_suit_a_part(self):
        self.write("in", "a < b < c")
        self.write("years", "name,year\na,1\nb,\nc,9")
        self.hasse("in", "-o", "a.json")
        self.hasse("in", "--below", "b", "--color", "years", "--heights", "years", "--keep", "a.json",
                   "-o", "b.json", "-o", "b.svg")
        saved = json.loads(self.read("b.json"))
        self.assertEqual((saved["key_title"], saved["nodes"][0]["y"]), ("year", 1))
        self.assertEqual(self.hasse("b.json").stdout, self.read("b.svg"))

    def test_a_flat_output_of_a_nested_diagram_is_pointed_out(self):
        self.assertIn("a.dot is flat", self.hasse(TABLE, "--nest", "auto", "-o", "a.dot").stderr)

    def shell(self, command, **options):
        return self.call("sh", "-c", command.replace("hasse", '"$HASSE" -q'), **options)

    def test_a_descriptor_is_written_to_where_it_stands(self):
        self.write("in", "a < b")
        self.write("log", "older\n")
        self.shell("hasse in --to svg -o /dev/fd/3 3>>log")
        self.assertRegex(self.read("log"), "^older\n<svg")
        self.shell("{ echo before; hasse in --to svg -o /dev/stdout; echo after; } >out")
        self.assertRegex(self.read("out"), "(?s)^before\n<svg.*</svg>\nafter\n$")

    def test_standard_input_is_not_written_over(self):
        self.write("x.dot", "a < b")
        self.assertIn("is the input too", self.shell("hasse - -o x.dot <x.dot", status=1).stderr)
        self.assertEqual(self.read("x.dot"), "a < b")

    def test_no_output_is_lost_to_another(self):
        (self.folder / "link.json").symlink_to("s.svg")
        for words in ("-o s.svg --gallery ./s.svg", "-o s.svg -o link.json"):
            self.assertIn("two outputs", self.hasse(TABLE, *words.split(), status=2).stderr)
        self.assertIn("--gallery", self.hasse(TABLE, "--gallery", "g.json", status=2).stderr)
        self.assertEqual(os.listdir(self.folder), ["link.json"])

    def test_links_and_permissions_are_kept(self):
        target = self.write("real/a.svg", "older")
        target.chmod(0o600)
        (self.folder / "link.svg").symlink_to("real/a.svg")
        self.hasse(TABLE, "-o", "link.svg")
        self.assertIn("</svg>", self.read("real/a.svg"))
        self.assertEqual(target.stat().st_mode & 0o777, 0o600)


if __name__ == "__main__":
    unittest.main()
