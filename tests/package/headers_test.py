"""What bites the users of header-only libraries."""

import functools
import graphlib
import os
import platform
import re
import unittest
from concurrent.futures import ThreadPoolExecutor

from scratch import ROOT, ScratchTest

INCLUDE = ROOT / "include"
COMPILER = [os.environ["CXX"], "-std=c++20", "-I", INCLUDE, "-isystem", os.environ["EIGEN_INCLUDE"]]
OPTIONAL = {"JSON": "json|saved_", "XML": "xml|yworks", "DOT": "cgraph|read/dot"}
HEADERS = [header for header in sorted(INCLUDE.rglob("*.hpp"))
           if all(f"HASSE_WITH_{name}" in os.environ["HASSE_READERS"]
                  or not re.search(pattern, header.relative_to(INCLUDE).as_posix())
                  for name, pattern in OPTIONAL.items())]
# Those that declare a name outside hasse::detail.
PUBLIC = [header for header in HEADERS
          if "namespace hasse::detail" not in header.read_text(encoding="utf-8")
          and not header.name.endswith("-inl.hpp") and header.name != "compile.hpp"]


def included_by(header):
    text = header.read_text(encoding="utf-8")
    return [INCLUDE / name for name in re.findall(r'#include "(.*)"', text)]


def is_old_path(header):
    return header.read_text(encoding="utf-8").startswith("// This path stays")


@functools.cache
def includes_eigen(header):
    return "<Eigen/Core>" in header.read_text(encoding="utf-8") or any(
        includes_eigen(other) for other in included_by(header) if not other.name.endswith("-inl.hpp"))


class Headers(ScratchTest):
    def test_each_public_one_compiles_alone(self):
        # Eigen is precompiled for the headers that include it anyway, and nothing for the others.
        eigen = self.write("eigen.hpp", "#include <Eigen/Core>\n")
        self.call(*COMPILER, "-x", "c++-header", eigen, "-o", "eigen.hpp.gch")

        def check(header):
            self.call(*COMPILER, *(["-include", eigen] if includes_eigen(header) else []),
                      "-DHASSE_COMPILED", "-fsyntax-only", "-x", "c++", "-",
                      input=f'#include "{header}"')
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            self.assertGreater(len(list(pool.map(check, PUBLIC))), 50)

    def test_any_header_may_come_first_without_the_compiled_parts(self):
        """It may if no includes form a cycle, where a header and its definitions count as one."""
        def unit(header):
            return str(header).replace("-inl", "")
        sorter = graphlib.TopologicalSorter()
        for header in HEADERS:
            sorter.add(unit(header), *{unit(other) for other in included_by(header)} - {unit(header)})
        self.assertGreater(len(list(sorter.static_order())), 150)

    def test_every_definition_is_in_one_compiled_part(self):
        parts = [header for part in (INCLUDE / "hasse/compiled").iterdir()
                 for header in included_by(part)]
        self.assertCountEqual([header for header in parts if header.name.endswith("-inl.hpp")],
                              INCLUDE.rglob("*-inl.hpp"))

    def test_the_releases_programs_compile_header_only(self):
        programs = sorted((ROOT / "tests").glob("release-*/program.cpp"))
        self.assertEqual(len(programs), 4)
        self.write("library.hpp", "#include <hasse/hasse.hpp>\n")
        self.call(*COMPILER, "-x", "c++-header", "library.hpp")
        for program in programs:
            self.call(*COMPILER, "-include", "library.hpp", "-fsyntax-only", program)

    def test_two_files_that_include_everything_link(self):
        # As after a careless header, or after windows.h.
        self.write("all.cpp", "#include <functional>\nusing namespace std;\n"
                   "#define near\n#define far\n#define small char\n"
                   + "".join(f'#include "{header}"\n' for header in HEADERS
                             if header.name != "compile.hpp"))
        self.write("main.cpp", "int main() {}")
        self.call(*COMPILER, "-c", "all.cpp")
        # Linking one object twice doubles every definition that lacks `inline`.
        self.call(*COMPILER, "main.cpp", "all.o", "all.o")

    @unittest.skipUnless(platform.machine() == "x86_64" and platform.system() == "Linux", "x86 ELF")
    def test_files_for_two_instruction_sets_fail_to_link_and_name_the_cure(self):
        self.write("a.cpp", "#include <hasse/geometry/drawing.hpp>\n"
                            "std::size_t count() { return hasse::Drawing<2>(3).size(); }")
        self.write("b.cpp", "#include <hasse/geometry/drawing.hpp>\n"
                            "int main() { return hasse::Drawing<2>(3).size() != 3; }")
        self.call(*COMPILER, "-c", "-mavx2", "a.cpp")
        self.assertIn("EIGEN_MAX_ALIGN_BYTES_64", self.call(*COMPILER, "b.cpp", "a.o", status=1).stderr)
        self.call(*COMPILER, "-DEIGEN_MAX_ALIGN_BYTES=64", "-c", "-mavx2", "a.cpp")
        self.call(*COMPILER, "-DEIGEN_MAX_ALIGN_BYTES=64", "b.cpp", "a.o")
        self.call("./a.out")

    def test_the_bare_steps_pull_in_neither_soft_pins_nor_the_finishing_step(self):
        source = "".join(f"#include <hasse/steps/{name}.hpp>\n"
                         for name in ("start", "node_step", "line_step", "reducers"))
        headers = self.call(*COMPILER, "-MM", "-x", "c++", "-", input=source).stdout
        self.assertIn("relax-inl.hpp", headers)
        self.assertNotRegex(headers, "soft_pins|finish")

    def test_messages_name_settings_that_exist_and_that_the_program_can_respell(self):
        table = (ROOT / "examples/cli/spelling.cpp").read_text(encoding="utf-8")
        rows = re.findall(r'\{"((?:\w+::|describe_)[^"]*)",', table)
        patterns = "|".join(re.escape(row).replace(r"\#", ".+") for row in rows)
        for header in HEADERS:
            code = re.sub(r'"\s+"', "", re.sub(r"(?m)^\s*//.*", "", header.read_text(encoding="utf-8")))
            self.assertNotRegex(code, r'"[^"\n]*(?<![-\w])--[a-z]{2}', header)
            for named in re.findall(r"`(\w+::[^`\n]*)`", code):
                self.assertRegex(named, f"^({patterns})$", header)
        members = {member for row in rows for member in re.findall(r"(?:\w+::)+\w+\b(?!::)", row)}
        uses = "".join(f"decltype(hasse::{member})* p{k};\n" for k, member in enumerate(members))
        self.call(*COMPILER, "-DHASSE_COMPILED", "-fsyntax-only", "-x", "c++", "-",
                  input="#include <hasse/hasse.hpp>\n" + uses)

    def test_the_examples_use_public_names_alone(self):
        for source in (ROOT / "examples").rglob("*pp"):
            self.assertNotIn("hasse::detail", source.read_text(encoding="utf-8"), source)

    def test_the_manual_names_every_public_name(self):
        manual = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md"))
        names = set()
        for header in PUBLIC:
            text = re.sub(r"(?s)namespace (hasse::)?detail \{.*?\}  // namespace (hasse::)?detail", "",
                          header.read_text(encoding="utf-8"))
            names.update(re.findall(r"(?m)^(?:struct|class|enum class|concept) (\w+)", text))
            names.update(re.findall(r"(?m)^(?!template|requires)\w[^(=\n]* (\w+)(?:\(| =)", text))
        self.assertGreater(len(names), 90)
        self.assertEqual([name for name in names if not re.search(rf"\b{name}\b", manual)], [])

    def test_folders_include_only_from_those_before_them(self):
        # The folders on one line may include each other.
        sequence = [
            ["support"],
            ["order"],
            ["geometry", "geometry/score"],
            ["steps", "steps/finish"],
            ["layout/regular"],
            ["layout"],
            ["text"],
            ["model", "model/style", "model/view"],
            ["figure/view"],
            ["figure/measure"],
            ["figure/boxes"],
            ["figure/rows"],
            ["figure/canvas"],
            ["figure/route"],
            ["figure/label"],
            ["figure/settle"],
            ["figure/place"],
            ["figure"],
            ["io", "io/read", "io/read/text", "io/write"],
            ["."],
        ]
        rank = {folder: k for k, folders in enumerate(sequence) for folder in folders}
        barred = {"text": "order|steps|layout", "model": "steps|layout", "io": "steps|layout|figure"}

        def folder_of(header):
            return header.parent.relative_to(INCLUDE / "hasse").as_posix()
        for header in HEADERS:
            if is_old_path(header) or header.name == "compile.hpp":
                continue
            for other in included_by(header):
                self.assertFalse(is_old_path(other), header)
                self.assertLessEqual(rank[folder_of(other)], rank[folder_of(header)], (header, other))
                self.assertNotRegex(
                    folder_of(other), barred.get(folder_of(header).split("/")[0], "^$"), header
                )

    def test_a_writers_old_header_still_gives_make_scene(self):
        for name in ("svg", "tikz", "dot", "graphml"):
            source = self.write(
                "old.cpp",
                f"#include <hasse/io/write/{name}.hpp>\n"
                f"void show(std::ostream& out) {{ hasse::write_{name}(out, hasse::make_scene({{}})); }}",
            )
            self.call(*COMPILER, "-DHASSE_COMPILED", "-fsyntax-only", source)

    def test_a_wrong_dimension_is_one_readable_error(self):
        source = self.write("wrong.cpp", """#include <hasse/layout/redraw.hpp>
            int main() {
              hasse::redraw<1>(hasse::Order());
              hasse::redraw<5, 1>(hasse::Order());
            }""")
        errors = self.call(*COMPILER, "-fsyntax-only", source, status=1).stderr
        self.assertIn("D must be at least Target", errors)
        self.assertIn("Target must be at least 2", errors)
        self.assertEqual(errors.count("error:"), 2)


if __name__ == "__main__":
    unittest.main()
