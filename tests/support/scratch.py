"""What the script tests share."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "examples" / "samples"


class ScratchTest(unittest.TestCase):
    """Runs programs in a folder of its own, outside the checkout."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def call(self, *words, status=0, **options):
        result = subprocess.run([str(word) for word in words], cwd=self.folder, capture_output=True,
                                encoding="utf-8", errors="replace", check=False, **options)
        self.assertEqual(result.returncode, status, result.stdout[-3000:] + result.stderr[-3000:])
        return result

    def hasse(self, *words, **options):
        return self.call(os.environ["HASSE"], *words, **options)
