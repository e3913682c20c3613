"""Building the Windows package from small stand-ins. tests/hosts/windows runs a whole one."""

import re
import subprocess
import sys
import zipfile

import pytest

from rcxl.core.errors import InputError
from rcxl.core.shipped import shipped
from rcxl.hosts.bundle import package, setup, wheels

AMD64, ARM64 = b"MZ PE\0\0\x64\x86", b"MZ PE\0\0\x64\xaa"


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as file:
        for name, content in files.items():
            file.writestr(name, content)
    return path


def python_zip(folder, minor=12, program=AMD64):
    names = ["pythonw.exe", f"python3{minor}._pth", "LICENSE.txt"]
    return zipped(folder / "python.zip", {"python.exe": program, **dict.fromkeys(names, "")})


def wheel(folder, name, *requirements, files=()):
    about = ["Metadata-Version: 2.4", f"Name: {name}", "Version: 1.0", *(f"Requires-Dist: {r}" for r in requirements)]
    own = {"METADATA": "\n".join(about), "WHEEL": "Wheel-Version: 1.0\nTag: py3-none-any", "licenses/LICENSE": "terms"}
    contents = {f"{name}-1.0.dist-info/{file}": text for file, text in own.items()} | dict.fromkeys(files, "")
    zipped(folder / f"{name}-1.0-py3-none-any.whl", contents)


@pytest.mark.slow
def test_the_package_has_what_windows_needs_with_its_licences(tmp_path, monkeypatch):
    monkeypatch.setattr(wheels, "requires", lambda _: ["first", "checker; extra == 'test'"])
    needs = "second; sys_platform == 'win32'", "third; sys_platform != 'win32'"
    wheel(tmp_path, "first", *needs, files=["first/a.py", "first/tests/b.py", "first-1.0.data/data/first.dll"])
    wheel(tmp_path, "second")
    package.build(tmp_path / "out.zip", python_zip(tmp_path), tmp_path)
    with zipfile.ZipFile(tmp_path / "out.zip") as built:
        names = {name.removeprefix("program/Lib/site-packages/") for name in built.namelist()}
        listed = re.findall(r"program/\S+", built.read("LICENCES.txt").decode())
        assert (len(listed), set(listed) <= set(built.namelist())) == (3, True)
        assert built.read("program/python312._pth").startswith(b"python312.zip\r\n.\r\nLib\\site-packages\r\n")
        assert built.read("Install.cmd").startswith(b"@echo off\r\n")
    assert {"first/a.py", "program/first.dll", "second-1.0.dist-info/METADATA", "rcxl/workbooks/beam.xlsx"} < names
    assert "first/tests/b.py" not in names


def test_bad_input_is_refused_and_nothing_is_written(tmp_path):
    def refused(cause, python, output=tmp_path / "out.zip"):
        with pytest.raises(InputError, match=cause):
            package.build(output, python, tmp_path)

    refused("does not exist", tmp_path / "python.zip")
    refused("is not a zip file", shipped("addin") / "bundle/README.txt")
    refused("embeddable package", shipped("workbooks") / "beam.xlsx")
    refused("another processor", python_zip(tmp_path, program=ARM64))
    refused("needs 3.11", python_zip(tmp_path, minor=9))
    refused("would be overwritten", python_zip(tmp_path), tmp_path / "python.zip")
    refused("pip could not fetch", python_zip(tmp_path))
    assert [path.name for path in tmp_path.iterdir()] == ["python.zip"]


def test_no_part_of_scipy_that_is_left_out_is_imported():
    sources = (path.read_text("utf-8") for path in (shipped("addin").parent / "rcxl").rglob("*.py"))
    imports = {line for text in sources for line in re.findall(r"(?m)^ *((?:from|import) scipy\b.*)", text)}
    script = "\n".join([*imports, "import sys; print(*sys.modules)"])
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert "scipy.linalg" in loaded
    assert re.findall(rf"\bscipy\.(?:{package.UNUSED_SCIPY})\b", loaded) == []


def test_a_first_install_makes_its_folders(tmp_path):
    setup.replace_program(shipped("addin"), tmp_path / "rcxl/program")
    assert [path.name for path in (tmp_path / "rcxl").iterdir()] == ["program"]
    assert (tmp_path / "rcxl/program/bundle/Install.cmd").exists()


def test_installing_never_replaces_a_folder_that_is_not_rcxl(tmp_path):
    (tmp_path / "program").mkdir()
    (tmp_path / "program/mine.txt").write_text("mine")
    with pytest.raises(InputError, match="something other than rcxl"):
        setup.replace_program(tmp_path / "new", tmp_path / "program")


def test_a_copy_that_fails_leaves_the_old_program(tmp_path):
    (tmp_path / "program/Lib/site-packages/rcxl").mkdir(parents=True)
    with pytest.raises(InputError, match="cannot be written"):
        setup.replace_program(tmp_path / "missing", tmp_path / "program")
    assert (tmp_path / "program/Lib/site-packages/rcxl").is_dir()
