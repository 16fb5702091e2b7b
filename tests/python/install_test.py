"""Installs the Python package outside the checkout, without a network."""

import os
import shutil
import sys
import unittest

from scratch import ROOT, ScratchTest

PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
OFFLINE = ["--no-build-isolation", "--no-index", "--no-cache-dir"]
USE = """import hassedraw, pathlib
assert (pathlib.Path(hassedraw.__file__).parent / "py.typed").exists()
figure = hassedraw.draw([(1, 2)])
figure.save("a.svg")
for attempt in (lambda: hassedraw.draw("a.gv"), lambda: figure.save("a.html")):
    try:
        attempt()
    except ValueError as error:
        print(error)
"""


class Install(ScratchTest):
    def test_from_a_git_url_by_a_source_archive_and_a_wheel_without_the_optional_readers(self):
        shutil.copytree(ROOT, self.folder / "origin",
                        ignore=shutil.ignore_patterns(".git", "build*", "node_modules"))
        git = ["git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=test@example.com"]
        for words in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy"]):
            self.call(*git, *words)
        url = f"git+file://{self.folder}/origin#subdirectory=examples/python"
        self.assertIn("Would install hassedraw", self.call(*PIP, "install", *OFFLINE, "--dry-run",
                                                           "--target", "site", url).stdout)
        self.call(sys.executable, "-m", "build", "--sdist", "--no-isolation", "-o", ".",
                  "origin/examples/python")
        shutil.rmtree(self.folder / "origin")
        [archive] = self.folder.glob("hassedraw-*.tar.gz")
        self.call(*PIP, "wheel", *OFFLINE, archive,
                  env={**os.environ, "CPPFLAGS": "-O0", "HASSEDRAW_WITHOUT": "json,xml,dot"})
        [wheel] = self.folder.glob("hassedraw-*.whl")
        self.call(*PIP, "install", *OFFLINE, "--target", "site", wheel)
        self.write("a.gv", "digraph { a -> b }")
        said = self.call(sys.executable, "-c", USE, env={"PYTHONPATH": "site"}).stdout
        self.assertRegex(said, "(?s)needs a build with Graphviz.*need a build with nlohmann/json")
        self.assertEqual(self.read("a.svg").count("<circle"), 2)


if __name__ == "__main__":
    unittest.main()
