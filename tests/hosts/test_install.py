"""`rcxl install`, `uninstall`, `doctor` and `addin build`. Windows and macOS are stand-ins; LibreOffice is real."""

import locale
import platform
import plistlib
import socket
import subprocess
import sys
import venv
import zipfile
from contextlib import nullcontext
from datetime import timedelta
from types import SimpleNamespace

import openpyxl
import pytest

from rcxl.cli import main
from rcxl.hosts.excel import install as excel
from rcxl.hosts.excel import policies
from rcxl.hosts.libreoffice import install as libreoffice_install
from rcxl.hosts.officejs import certificate
from rcxl.hosts.officejs import install as officejs
from tests.hosts.calc import private_office, rcxl
from tests.hosts.serving import serving
from tests.tools import libreoffice


@pytest.mark.slow
def test_libreoffice_from_install_to_uninstall(tmp_path):
    libreoffice()
    shell = private_office(tmp_path)

    def doctor(environment=shell):
        done = rcxl(environment, "doctor")
        return done.returncode, done.stdout

    status, said = doctor()
    assert (status, "run `rcxl install libreoffice`" in said) == (1, True)
    assert [rcxl(shell, "install").returncode for _ in range(2)] == [0, 0]
    status, said = doctor()
    assert (status, "the calculation process answers" in said) == (0, True)

    venv.create(tmp_path / "other", symlinks=True)
    command = [tmp_path / "venv/bin/python3", "-m", "rcxl", "doctor"]
    elsewhere = shell | {"PATH": f"{tmp_path / 'other/bin'}:{shell['PATH']}"}
    assert "desktop's menu" in subprocess.run(command, env=elsewhere, capture_output=True, text=True).stdout

    assert "Removed the extension" in rcxl(shell, "uninstall").stdout
    assert "Not installed" in rcxl(shell, "uninstall", "libreoffice").stdout
    assert list(tmp_path.rglob("rcxl*.pth")) == list(tmp_path.rglob("binder.py")) == []


@pytest.fixture
def command(capsys):
    def command(*arguments):
        with pytest.raises(SystemExit) as end:
            main(list(map(str, arguments)))
        return end.value.code, "".join(capsys.readouterr())

    return command


class Registry(dict):
    """As much of `winreg` as the installers use, by (root, key, name)."""

    HKEY_CURRENT_USER, HKEY_LOCAL_MACHINE, HKEY_CLASSES_ROOT, REG_SZ = "user", "machine", "classes", 1

    def OpenKey(self, *key):
        return nullcontext(key)

    CreateKey = OpenKey

    def QueryValueEx(self, key, name):
        if (*key, name) not in self:
            raise FileNotFoundError
        return self[(*key, name)], self.REG_SZ

    def _values(self, key):
        return [(name, value) for (*own, name), value in self.items() if tuple(own) == key]

    def QueryInfoKey(self, key):
        return 0, len(self._values(key))

    def EnumValue(self, key, place):
        return self._values(key)[place]

    def SetValueEx(self, key, name, _, kind, text):
        self[(*key, name)] = text

    def DeleteValue(self, key, name):
        del self[(*key, name)]


@pytest.fixture
def computer(tmp_path, monkeypatch):
    """A computer without LibreOffice, whose system's programs only note what they are asked."""
    state = SimpleNamespace(home=tmp_path / "home", trusted=set(), started=[], registry=Registry(), agrees=True)

    def run(*command):
        words, status = set(map(str, command)), 0
        if words & {"-addstore", "add-trusted-cert"}:
            state.trusted |= {certificate.thumbprint()} if state.agrees else set()
            status = not state.agrees
        elif words & {"-delstore", "delete-certificate"}:
            state.trusted -= words
        elif words & {"-store", "verify-cert"}:
            status = certificate.thumbprint() not in state.trusted
        elif "load" in words:
            state.started.append(plistlib.loads(command[-1].read_bytes())["ProgramArguments"])
        return SimpleNamespace(returncode=status, stdout="")

    with socket.create_server(("127.0.0.1", 0)) as unused:
        monkeypatch.setenv("RCXL_PORT", str(unused.getsockname()[1]))
    monkeypatch.setenv("HOME", str(state.home))
    monkeypatch.setenv("APPDATA", str(state.home / "Roaming"))
    monkeypatch.setitem(sys.modules, "winreg", state.registry)
    monkeypatch.setattr(libreoffice_install, "_unopkg", lambda: None)
    monkeypatch.setattr(libreoffice_install.environments, "take_down", lambda: None)
    monkeypatch.setattr(excel.client, "trial", lambda _: "0.85")
    monkeypatch.setattr(officejs, "run", run)
    monkeypatch.setattr(officejs, "_start_detached", state.started.append)
    state.runs = lambda system: monkeypatch.setattr(platform, "system", lambda: system)
    state.files = lambda: sorted(path.name for path in tmp_path.rglob("*") if path.is_file())
    return state


def test_with_no_spreadsheet_install_says_so(computer, command):
    status, said = command("install")
    assert (status, said.count("\n"), "neither Excel nor LibreOffice" in said) == (2, 1, True)
    assert "only on Windows" in command("install", "excel")[1]
    assert computer.files() == []


def test_excel_on_windows(computer, command, monkeypatch):
    computer.runs("Windows")
    computer.registry["classes", r"Excel.Application\CurVer", ""] = "Excel.Application.16"
    addin = computer.home / "Roaming/Microsoft/Excel/XLSTART/rcxl.xlam"
    addin.parent.mkdir(parents=True)
    addin.write_text("damaged")
    assert "cannot be read" in command("doctor")[1]
    assert command("install")[0] == 0
    assert computer.files() == ["rcxl.xlam"]
    assert "ok    the add-in is installed" in command("doctor")[1]

    monkeypatch.setattr(excel, "windowless_python", lambda: r"D:\moved\pythonw.exe")
    status, said = command("doctor")
    assert (status, "another Python\n        To mend it: run `rcxl install excel`" in said) == (1, True)
    assert [command("uninstall")[0] for _ in range(2)] == [0, 0]
    assert computer.files() == []


OFFICE, DEFENDER = r"Software\Policies\Microsoft\Office\16.0", r"Software\Policies\Microsoft\Windows Defender"
RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
OWN = r"Software\Microsoft\Office\16.0\Excel"


@pytest.mark.parametrize(
    ("root", "key", "name", "blocking", "harmless"),
    [
        ("user", rf"{OFFICE}\Excel\Security\Trusted Locations", "AllLocationsDisabled", 1, 0),
        ("user", rf"{OWN}\Security\Trusted Locations", "AllLocationsDisabled", 1, 0),
        ("user", rf"{OFFICE}\Excel\Security", "VBAWarnings", 4, 2),
        ("user", r"Software\Policies\Microsoft\Cloud\Office\16.0\Excel\Security", "VBAWarnings", 3, 1),
        ("user", rf"{OFFICE}\Excel\Security", "RequireAddinSig", 1, 0),
        ("machine", rf"{OFFICE}\Common", "vbaoff", 1, 0),
        ("machine", rf"{DEFENDER}\Windows Defender Exploit Guard\ASR\Rules", RULE, "1", "2"),
        ("machine", rf"{DEFENDER}\Policy Manager", "ASRRules", f"other=2|{RULE.upper()}=1", f"other=1|{RULE}=0"),
        ("user", rf"{OWN}\Resiliency\DisabledItems", "1F", r"c:\a\RCXL.xlam".encode("utf-16-le"), b"other"),
    ],
)
def test_settings_under_which_excel_would_show_nothing(computer, root, key, name, blocking, harmless):
    computer.registry[root, key, name] = harmless
    assert policies.faults() == []
    computer.registry[root, key, name] = blocking
    (fault,) = policies.faults()
    assert fault.remedy


def test_install_fails_where_the_add_in_cannot_work(computer, command, monkeypatch):
    computer.runs("Windows")
    monkeypatch.setattr(excel, "windowless_python", lambda: r"C:\Users\Işık\pythonw.exe")
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1252")
    status, said = command("install", "excel")
    assert (status, "cannot spell the path" in said) == (2, True)


def test_python_from_the_microsoft_store_is_refused(computer, command, monkeypatch):
    computer.runs("Windows")
    monkeypatch.setattr(sys, "base_prefix", r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.12")
    for arguments, expected in ((("install", "excel"), 2), (("doctor",), 1)):
        status, said = command(*arguments)
        assert (status, "Microsoft Store" in said) == (expected, True)
    assert computer.files() == []


@pytest.mark.parametrize(
    ("system", "more"), [("Windows", []), ("Darwin", ["org.rcxl.serve.plist", "rcxl-manifest.xml"])]
)
def test_officejs(computer, command, system, more):
    computer.runs(system)
    assert command("install", "officejs")[0] == 0
    first = certificate.thumbprint()
    assert command("install", "officejs")[0] == 0
    assert computer.trusted == {first}
    assert computer.files() == sorted(["localhost.crt", "localhost.key", "rcxl-manifest.xml", *more])
    assert len(computer.registry) == (2 if system == "Windows" else 0)
    assert computer.started[-1][3:6] == ["-m", "rcxl", "serve"]
    assert command("doctor")[1].count("FAULT") == 1
    assert "the function server is not running" in command("doctor")[1]
    assert [command("uninstall")[0] for _ in range(2)] == [0, 0]
    assert (computer.files(), computer.trusted, computer.registry) == ([], set(), {})


def test_a_certificate_near_its_end_is_reported_and_replaced(computer, command, monkeypatch):
    computer.runs("Darwin")
    with monkeypatch.context() as patch:
        patch.setattr(certificate, "LIFE", timedelta(days=10))
        command("install", "officejs")
    old = certificate.thumbprint()
    assert "FAULT the certificate has 9 days left" in command("doctor")[1]
    command("install", "officejs")
    assert computer.trusted == {certificate.thumbprint()} != {old}


def test_a_certificate_that_the_user_declines(computer, command):
    computer.runs("Darwin")
    computer.agrees = False
    status, said = command("install", "officejs")
    assert (status, "could not trust the certificate" in said, computer.started) == (2, True, [])


@pytest.mark.slow
def test_doctor_finds_the_server_and_uninstall_stops_it(computer, command, tmp_path, monkeypatch):
    command("install", "officejs")
    with serving(tmp_path / "rcxl", "--background") as server:
        monkeypatch.setenv("RCXL_PORT", server.origin.rpartition(":")[2])
        said = command("doctor")[1]
        assert f"ok    the function server answers at {server.origin}" in said
        assert "FAULT the manifest is out of date" in said
        status, said = command("serve")
        assert (status, "is rcxl serving already?" in said) == (2, True)
        command("uninstall", "officejs")
        assert server.wait(60) == 0


@pytest.mark.slow
def test_addin_build_writes_all_three_packages(command, tmp_path):
    assert command("addin", "build", tmp_path / "out", "--python", "/opt/rcxl/python")[0] == 0
    with zipfile.ZipFile(tmp_path / "out/rcxl.oxt") as oxt, zipfile.ZipFile(tmp_path / "out/rcxl.xlam") as xlam:
        assert b'["/opt/rcxl/python", ' in oxt.read("settings.json")
        assert "xl/vbaProject.bin" in xlam.namelist()
    assert {"manifest.xml", "functions.json", "functions.js"} < {p.name for p in (tmp_path / "out/officejs").iterdir()}
    status, said = command("addin", "build", tmp_path / "out/rcxl.oxt")
    assert (status, "cannot be written" in said) == (2, True)


@pytest.mark.slow
def test_the_self_test_shows_nothing_until_it_is_calculated(command, tmp_path):
    assert command("new", "selftest", "-o", tmp_path)[0] == 0
    page = openpyxl.load_workbook(tmp_path / "selftest.xlsx", data_only=True).active
    assert "PASS" not in {cell for row in page.values for cell in row}
    status, said = command("calc", tmp_path / "selftest.xlsx", "--get", "Self-test!A3")
    assert (status, said.partition("\n")[0]) == (0, "Self-test!A3 = PASS")
