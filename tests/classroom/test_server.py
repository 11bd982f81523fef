"""The server's guards, its jobs and its ends; and the site."""

import json
import os
import signal
import socket
import sys
import zipfile
from contextlib import closing
from dataclasses import replace
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from pytest import approx
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

import ssa
from ssa.classroom.server import JOBS_AT_ONCE, REQUEST_BYTES
from ssa.reading.saving import as_tables
from tests.classroom.serving import serving
from tests.problems import WEDGE, simple, wedge_fs
from tests.test_command import process
from tests.test_signals import living, soon

SOLVE = json.dumps({"ask": "solve", "tables": as_tables(simple(surface=WEDGE))})
LONG_SEARCH = json.dumps({"ask": "search", "tables": as_tables(replace(simple(None), search=ssa.Search(effort=3)))})

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="the processes are looked up in /proc")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    (folder / "secret.json").write_text("{}")
    with serving(cwd=folder) as running:
        yield running


def send(address, path, body=None, **headers):
    """Return an open connection that has sent a request."""
    connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
    connection.request("POST" if body else "GET", path, body, headers)
    return closing(connection)


def fetch(address, path, body=None, **headers):
    with send(address, path, body, **headers) as connection, connection.getresponse() as response:
        return response.status, response.read().decode()


def answer(address, request, origin=None):
    with connect(f"ws{address.removeprefix('http')}answer", origin=origin, proxy=None) as line:
        line.send(request)
        return json.loads(line.recv(60))


def jobs(command):
    return [pid for pid, line in living(command.pid).items() if "classroom.jobs" in line]


def test_it_answers_its_own_page_and_refuses_the_rest(server):
    _, address = server
    assert address.startswith("http://127.0.0.1:")
    assert answer(address, SOLVE, origin=address[:-1])["fs"] == approx(wedge_fs())
    with pytest.raises(InvalidStatus, match="403"):
        answer(address, SOLVE, origin="http://example.test")
    for path, body in (("/", None), ("/job", LONG_SEARCH)):
        for header in ({"Host": "example.test"}, {"Origin": "http://example.test"}, {"Origin": "null"}):
            assert fetch(address, path, body, **header)[0] == 403
    for path in ("/secret.json", "/../server.py", "/%2e%2e/server.py", "/lessons.toml"):
        assert fetch(address, path)[0] == 404
    assert fetch(address, "/job", " " * (REQUEST_BYTES + 1))[0] == 413
    with pytest.raises(ConnectionClosed):
        answer(address, " " * (REQUEST_BYTES + 1))


@on_linux
def test_searches_are_limited_leave_drags_free_and_end_with_their_page(server):
    command, address = server
    pages = [send(address, "/job", LONG_SEARCH) for _ in range(JOBS_AT_ONCE)]
    assert soon(lambda: len(jobs(command)) == JOBS_AT_ONCE)
    for pid in jobs(command):  # A stopped search cannot end of itself.
        os.kill(pid, signal.SIGSTOP)
    assert fetch(address, "/job", LONG_SEARCH)[0] == 429
    assert answer(address, SOLVE)["fs"]
    for page in pages:
        page.thing.close()
    assert soon(lambda: not jobs(command))
    assert "no problem" in fetch(address, "/job", "{}")[1]


@on_linux
def test_ctrl_c_ends_it_and_its_search_cleanly(tmp_path):
    with serving(cwd=tmp_path) as (command, address), send(address, "/job", LONG_SEARCH):
        assert soon(lambda: jobs(command))
        command.send_signal(signal.SIGINT)
        assert command.wait(60) == 130
        assert command.stderr.read().splitlines()[1:] == ["ssa: interrupted"]
        assert not living(command.pid)


def test_a_busy_port(command):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, messages = command("--serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (status, "in use" in messages) == (2, True)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--port", "80"], "give either --serve"),
        (["--serve", "--site", "a"], "give either --serve"),
        (["--serve", "--method", "bishop"], "--method does not go with --serve"),
        (["--site", "a", "missing.toml"], "no such file"),
        (["--site", "a", "--pyodide", "."], "no pyodide-lock.json"),
    ],
)
def test_flags_that_make_no_page(command, words, cause):
    status, _, messages = command(*words)
    assert (status, cause in messages) == (2, True)


def test_a_site_replaces_only_its_own_files(command, tmp_path):
    assert command("--site", "site")[0] == command("--site", "site")[0] == 0
    (tmp_path / "site" / "index.html").write_text("mine")
    assert command("--site", "site")[0] == 2
    assert (tmp_path / "site" / "index.html").read_text() == "mine"


@pytest.mark.thorough
def test_the_sites_program_needs_only_numpy(command, tmp_path):
    command("--site", "site")
    with zipfile.ZipFile(tmp_path / "site" / "program.zip") as program:
        program.extractall(tmp_path / "unpacked")
    request = {"ask": "solve", "tables": as_tables(replace(simple(), analysis=ssa.Analysis(rfem_elements=150)))}
    script = (
        "import json, sys\n"
        "sys.modules.update(dict.fromkeys(['scipy', 'sympy', 'srs', 'matplotlib', 'jinja2', 'multiprocessing']))\n"
        "import ssa.classroom.jobs, ssa.classroom.answers as answers\n"
        "print(answers.answer(sys.argv[1], json.load(open('site/setup.json'))['cards']))"
    )
    done = process(
        "-c", script, json.dumps(request | {"whole": True, "slice": 0.5}),
        cwd=tmp_path, env={"PYTHONPATH": "unpacked"}, capture_output=True,
    )  # fmt: skip
    assert json.loads(done.stdout)["elements"], done.stderr
