"""Builds the module from the library and the program's sources, which a source archive carries along."""

import os
import re
import shlex
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist
from setuptools.errors import CompileError, LinkError  # type: ignore[attr-defined]

HERE = Path(__file__).resolve().parent
ROOT = HERE / "hasse" if (HERE / "hasse").is_dir() else HERE.parents[1]
PROGRAM = ROOT / "examples" / "cli"
# Each is compiled as one file, at this level unless CPPFLAGS or CFLAGS name one. Those with the inner
# loops come first, since the linker keeps the first copy of a function.
GROUPS = [(2, ["hasse/compiled/layout.cpp"]), (2, ["hasse/compiled/figure.cpp"]),
          (2, ["hasse/compiled/orders.cpp"]),
          (1, ["hasse/compiled/reading.cpp", "hasse/compiled/writing.cpp"]),
          (1, ["input.cpp", "saved.cpp"]), (0, ["native.cpp"]),
          (0, ["arguments.cpp", "as_dot.cpp", "convert.cpp", "figure.cpp", "files.cpp", "render.cpp",
               "spelling.cpp"])]
# For each optional reader: its name in pkg-config, its header and its libraries.
READERS: dict[str, tuple[str, str, list[str]]] = {
    "json": ("nlohmann_json", "nlohmann/json.hpp", []),
    "xml": ("pugixml", "pugixml.hpp", ["-lpugixml"]),
    "dot": ("libcgraph", "graphviz/cgraph.h", ["-lcgraph", "-lcdt"])}
# Fused multiply-adds would give each processor its own picture.
FLAGS = ["-std=c++20", "-ffp-contract=off", "-fvisibility=hidden", "-pthread", "-g0", "-DHASSE_COMPILED"]


def configured(option: str, package: str) -> list[str]:
    if not shutil.which("pkg-config"):
        return []
    found = subprocess.run(["pkg-config", option, package], capture_output=True, text=True, check=False)
    return shlex.split(found.stdout)


def pybind11_folders() -> list[str]:
    try:
        import pybind11
    except ImportError:
        return []  # the system may have its headers
    return [pybind11.get_include()]


def page_header() -> str:
    """The HTML page as arrays of bytes, as the program's build has it."""
    header = "#pragma once\n"
    for name, pattern in (("html", "*.html"), ("style", "*.css"), ("script", "*.js")):
        content = b"".join(path.read_bytes() for path in sorted((PROGRAM / "page").glob(pattern)))
        characters = "".join(f"'\\x{byte:02x}'," for byte in content)
        header += f"inline constexpr char page_{name}[] = {{{characters}0}};\n"
    return header


class BuildModule(build_ext):
    def write(self, name: str, text: str) -> str:
        path = Path(self.build_temp).resolve() / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return str(path)

    def compile(self, source: str, flags: list[str]) -> str:
        return str(self.compiler.compile([source], self.build_temp, extra_postargs=flags)[0])

    def link(self, objects: list[str], target: str, flags: list[str]) -> None:
        self.compiler.link_shared_object(objects, target, extra_postargs=flags, target_lang="c++")

    def can_use(self, header: str, flags: list[str], libraries: list[str]) -> bool:
        source = self.write("probe.cpp", f"#if !__has_include(<{header}>)\n#error\n#endif\n")
        try:
            self.link([self.compile(source, flags)], source + ".so", libraries)
        except (CompileError, LinkError):
            return False
        return True

    def build_extension(self, extension: Extension) -> None:
        self.compiler.force = True
        generated = Path(self.write("page_files.hpp", page_header())).parent
        folders = [ROOT / "include", PROGRAM, HERE, generated]
        flags = FLAGS + [f"-I{folder}" for folder in folders + pybind11_folders()]
        flags += configured("--cflags", "eigen3") or ["-I/usr/include/eigen3"]
        if not self.can_use("Eigen/Core", flags, []):
            raise CompileError("Eigen 3.4 is needed: install libeigen3-dev, or name it in CPPFLAGS")
        libraries = ["-pthread"]
        unwanted = os.environ.get("HASSEDRAW_WITHOUT", "").split(",")
        for reader, (package, header, usual) in READERS.items():
            own_flags = configured("--cflags", package)
            own_libraries = configured("--libs", package) or usual
            if reader in unwanted or not self.can_use(header, flags + own_flags, own_libraries):
                print(f"hassedraw: leaving out {reader.upper()}, which needs {package}")
                continue
            flags += [*own_flags, f"-DHASSE_WITH_{reader.upper()}"]
            libraries += own_libraries
        has_level = re.search(r"(^| )-O", os.getenv("CPPFLAGS", "") + " " + os.getenv("CFLAGS", ""))

        def compile_group(index: int) -> str:
            level, files = GROUPS[index]
            source = self.write(f"part{index}.cpp", "".join(f'#include "{file}"\n' for file in files))
            return self.compile(source, flags if has_level else [*flags, f"-O{level}"])

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            objects = list(pool.map(compile_group, range(len(GROUPS))))
        target = self.get_ext_fullpath(extension.name)  # type: ignore[no-untyped-call]
        self.link(objects, target, libraries)


class PackSources(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        for folder in ("include", "examples/cli"):
            shutil.copytree(ROOT / folder, Path(base_dir, "hasse", folder), dirs_exist_ok=True)
        for place in (Path(base_dir), Path(base_dir, "hasse")):
            shutil.copy(ROOT / "LICENSE", place)


setup(version=re.findall(r'version = "(.+)"', (ROOT / "include/hasse/version.hpp").read_text())[0],
      ext_modules=[Extension("hassedraw._native", ["native.cpp"])],
      cmdclass={"build_ext": BuildModule, "sdist": PackSources})
