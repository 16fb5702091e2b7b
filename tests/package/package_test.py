"""Bare consumers outside the checkout, made of the README's and the manual's own snippets."""

import os
import re
import shutil
import tarfile
import unittest
from pathlib import Path

from scratch import ROOT, ScratchTest

CMAKE = os.environ["CMAKE"]
BUILD = Path(os.environ["HASSE_BUILD"])
SMALL = """#include <hasse/geometry/constraints.hpp>
#include <iostream>
int main() { std::cout << hasse::is_valid(hasse::Order(), hasse::Drawing<2>()); }"""


def snippets(page, language):
    return re.findall(f"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)


class Consumers(ScratchTest):
    def consume(self, lists, main, *settings):
        self.write("app/main.cpp", main)
        self.write("app/CMakeLists.txt", "cmake_minimum_required(VERSION 3.21)\n"
                                         "project(app CXX)\n" + lists)
        self.call(CMAKE, "-S", "app", "-B", "build", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *settings)
        self.call(CMAKE, "--build", "build")
        commands = self.read("build/compile_commands.json")
        self.assertEqual(commands.count('"file"') > 1, "hasse::compiled" in lists)
        self.assertNotRegex(commands, " -m| -W| -f")
        return self.call("build/app").stdout

    def test_find_package_after_install_builds_the_readme(self):
        self.call(CMAKE, "--install", BUILD, "--prefix", "prefix")
        [coordinates, picture], [lists] = snippets("README.md", "cpp"), snippets("README.md", "cmake")
        prefix = f"-DCMAKE_PREFIX_PATH={self.folder}/prefix"
        rows = [line.split() for line in self.consume(lists, coordinates, prefix).splitlines()]
        heights = {int(row[0]): float(row[2]) for row in rows}
        self.assertEqual(len(heights), 6)
        self.assertTrue(all(heights[a] < heights[b]
                            for a in heights for b in heights if a < b and b % a == 0))
        self.assertEqual(self.consume(lists, picture, prefix).count("<circle"), 12)

    def test_a_cpack_archive(self):
        self.call(Path(CMAKE).with_name("cpack"), "--config", BUILD / "CPackConfig.cmake", "-B", ".")
        [archive] = self.folder.glob("*.tar.gz")
        with tarfile.open(archive) as tar:
            names = tar.getnames()
        self.assertEqual(any(name.endswith("bin/hasse") for name in names), "HASSE" in os.environ)
        self.call(CMAKE, "-E", "tar", "xf", archive)
        lists = snippets("README.md", "cmake")[0].replace("hasse::compiled", "hasse::hasse")
        prefix = f"-DCMAKE_PREFIX_PATH={self.folder / names[0].split('/')[0]}"
        self.assertEqual(self.consume(lists, SMALL, prefix), "1")

    def test_a_source_archive_of_a_checkout_below_builds(self):
        checkout = self.folder / "builds" / "c++ (1)"
        shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".git", "build", "build-*"))
        self.write(checkout / ".git" / "HEAD", "")
        self.call(CMAKE, "-S", checkout, "-B", checkout / "build")
        self.call(Path(CMAKE).with_name("cpack"), "--config", checkout / "build/CPackSourceConfig.cmake")
        [archive] = self.folder.glob("*.tar.gz")
        with tarfile.open(archive) as tar:
            names = {name.partition("/")[2] for name in tar.getnames()}
        self.assertLessEqual({"CMakeLists.txt", "include/hasse/hasse.hpp", "docs/building.md"}, names)
        self.assertEqual([name for name in names if name.startswith(("build/", ".git/"))], [])

    def test_fetch_content_from_a_git_url(self):
        shutil.copytree(ROOT, self.folder / "origin",
                        ignore=shutil.ignore_patterns(".git", "build*", "node_modules"))
        git = ["git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=test@example.com"]
        for words in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy"]):
            self.call(*git, *words)
        [lists] = snippets("docs/building.md", "cmake")
        self.assertEqual(self.consume(lists, SMALL, f"-DHASSE_URL=file://{self.folder}/origin"), "1")
        fetched = {path.name for path in (self.folder / "build/_deps").iterdir()}
        self.assertEqual(fetched, {"hasse-src", "hasse-build", "hasse-subbuild"})

    def test_eigen_and_catch2_are_enough_to_configure(self):
        absent = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
                  for name in ("CLI11", "nlohmann_json", "pugixml", "PkgConfig")]
        said = self.call(CMAKE, "-S", ROOT, "-B", "build", *absent).stdout
        for part in ("JSON", "reading XML", "reading DOT", "the hasse program"):
            self.assertIn(f"leaving out {part}", said)

    def test_the_manuals_snippets_compile(self):
        body = "".join(snippets("docs/library.md", "cpp"))
        self.write("manual.cpp", "#include <hasse/hasse.hpp>\n#include <fstream>\n"
                                 f"#include <iostream>\nint main() {{\n{body}}}")
        self.call(os.environ["CXX"], "-std=c++20", "-pthread", "-I", ROOT / "include", "-isystem",
                  os.environ["EIGEN_INCLUDE"], "-DHASSE_COMPILED", "-fsyntax-only", "manual.cpp")


if __name__ == "__main__":
    unittest.main()
