"""Sideload the add-in, have the system trust its certificate, and start its server at each login."""

import http.client
import json
import plistlib
import ssl
import subprocess
from pathlib import Path

from rcxl import __version__
from rcxl.core.errors import InputError
from rcxl.core.files import writing
from rcxl.hosts import Host, registry
from rcxl.hosts.officejs import certificate
from rcxl.hosts.officejs.package import IDENTIFIER, default_port, local_origin, manifest
from rcxl.hosts.system import Diagnosis, last_line, on_mac, on_windows, remove, run, user_folder, windowless_python

TITLE = "Excel on Mac and the web (Office.js)"
_SIDELOADED = r"Software\Microsoft\Office\16.0\WEF\Developer"
_AT_LOGIN = r"Software\Microsoft\Windows\CurrentVersion\Run"
_AGENT = "org.rcxl.serve"
_RENEW_DAYS = 60
_AGAIN = "run `rcxl install officejs`"


def manifest_path() -> Path:
    return user_folder() / "rcxl-manifest.xml"


def _mac_manifest() -> Path:
    return Path.home() / "Library/Containers/com.microsoft.Excel/Data/Documents/wef/rcxl-manifest.xml"


def _mac_agent() -> Path:
    return Path.home() / f"Library/LaunchAgents/{_AGENT}.plist"


def _put(path: Path, content: bytes) -> None:
    with writing(path) as scratch:
        scratch.write_bytes(content)


def _must(purpose: str, *command: str | Path) -> None:
    done = run(*command)
    if done.returncode:
        raise InputError(f"could not {purpose}: {last_line(done.stdout) or 'it was declined'}")


def _is_trusted() -> bool:
    if on_windows():
        return not run("certutil", "-user", "-store", "Root", certificate.thumbprint()).returncode
    return not run("security", "verify-cert", "-L", "-p", "ssl", "-c", certificate.paths()[0]).returncode


def _trust() -> None:
    """The system asks the user to agree."""
    keychain = Path.home() / "Library/Keychains/login.keychain-db"
    mac: list[str | Path] = ["security", "add-trusted-cert", "-r", "trustRoot", "-p", "ssl", "-k", keychain]
    command = ["certutil", "-user", "-addstore", "Root"] if on_windows() else mac
    _must("trust the certificate", *command, certificate.paths()[0])


def _distrust() -> None:
    if certificate.thumbprint() and on_windows():
        run("certutil", "-user", "-delstore", "Root", certificate.thumbprint())
    elif certificate.thumbprint() and on_mac():
        run("security", "delete-certificate", "-t", "-Z", certificate.thumbprint())


def _server_command() -> list[str]:
    return [windowless_python(), "-E", "-P", "-m", "rcxl", "serve", "--port", str(default_port()), "--background"]


def _start_detached(command: list[str]) -> None:
    nowhere, detached = subprocess.DEVNULL, getattr(subprocess, "DETACHED_PROCESS", 0)
    subprocess.Popen(command, stdin=nowhere, stdout=nowhere, stderr=nowhere, cwd=Path.home(), creationflags=detached)


def _set_up_windows() -> None:
    registry.write(_SIDELOADED, IDENTIFIER, str(manifest_path()))
    registry.write(_AT_LOGIN, "rcxl", subprocess.list2cmdline(_server_command()))
    _start_detached(_server_command())


def _set_up_mac() -> None:
    agent = {
        "Label": _AGENT,
        "ProgramArguments": _server_command(),
        "EnvironmentVariables": {"RCXL_HOME": str(user_folder())},
        "RunAtLoad": True,
    }
    _put(_mac_manifest(), manifest_path().read_bytes())
    _put(_mac_agent(), plistlib.dumps(agent))
    run("launchctl", "unload", _mac_agent())
    _must("start the server", "launchctl", "load", _mac_agent())


def present() -> bool:
    """Windows is better served by rcxl.xlam, and no one can tell whether Excel is used on the web."""
    return on_mac() and any((root / "Applications/Microsoft Excel.app").exists() for root in (Path("/"), Path.home()))


def install() -> list[str]:
    if certificate.days_left() < _RENEW_DAYS:
        _distrust()
        certificate.create()
    if (on_windows() or on_mac()) and not _is_trusted():
        _trust()
    _put(manifest_path(), manifest(local_origin()).encode())
    web = f"For Excel on the web, upload {manifest_path()} under Home > Add-ins > More Add-ins > My Add-ins."
    if not on_windows() and not on_mac():
        return [f"Have your browser trust {certificate.paths()[0]}, and keep `rcxl serve` running.", web]
    _set_up_windows() if on_windows() else _set_up_mac()
    return [
        f"Installed. The function server runs at {local_origin()} whenever you are logged in.",
        "Restart Excel, and choose rcxl under Home > Add-ins.",
        web,
    ]


def uninstall() -> list[str]:
    if on_windows():
        for key, name in ((_SIDELOADED, IDENTIFIER), (_AT_LOGIN, "rcxl")):
            if registry.read(key, name) is not None:
                registry.write(key, name, None)
    if on_mac() and _mac_agent().exists():
        run("launchctl", "unload", _mac_agent())
    _distrust()
    paths = [manifest_path(), *certificate.paths(), *[_mac_manifest(), _mac_agent()] * on_mac()]
    return [f"Removed {path}." for path in paths if remove(path)]


def _server() -> Diagnosis:
    start = _AGAIN if on_windows() or on_mac() else "run `rcxl serve`, and leave it running"
    try:
        context = ssl.create_default_context(cafile=certificate.paths()[0])
        context.verify_flags &= ~ssl.VERIFY_X509_STRICT
        connection = http.client.HTTPSConnection("localhost", default_port(), timeout=10, context=context)
        connection.request("GET", "/status", headers={"Connection": "close"})
        version = json.load(connection.getresponse())["rcxl"]
    except ConnectionRefusedError:
        return Diagnosis("the function server is not running", start)
    except (OSError, ValueError, KeyError, TypeError, http.client.HTTPException):
        return Diagnosis(f"another program answers at {local_origin()}", f"close it or set RCXL_PORT, then {_AGAIN}")
    if version != __version__:
        return Diagnosis(f"the function server is still that of rcxl {version}", start)
    return Diagnosis(f"the function server answers at {local_origin()}")


def diagnose() -> list[Diagnosis]:
    if not manifest_path().exists():
        return []
    current = manifest_path().read_bytes() == manifest(local_origin()).encode()
    checks = [
        Diagnosis(f"the manifest is {manifest_path()}") if current else Diagnosis("the manifest is out of date", _AGAIN)
    ]
    if (on_windows() and not registry.read(_SIDELOADED, IDENTIFIER)) or (on_mac() and not _mac_manifest().exists()):
        checks.append(Diagnosis("Excel has not been given the manifest", _AGAIN))
    if on_windows() and Host.EXCEL.installer.diagnose():
        checks.append(
            Diagnosis("rcxl.xlam has the same function names", "run `rcxl uninstall` for excel or for officejs")
        )
    days = certificate.days_left()
    if days < 0:
        return [*checks, Diagnosis("the certificate is missing or has expired", _AGAIN)]
    checks.append(Diagnosis(f"the certificate has {days} days left", _AGAIN if days < _RENEW_DAYS else ""))
    if (on_windows() or on_mac()) and not _is_trusted():
        checks.append(Diagnosis("the system does not trust the certificate", _AGAIN))
    return [*checks, _server()]
