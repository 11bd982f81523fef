"""Two ways in which Windows fails differently, simulated."""

import errno
import io
import os
import tempfile
from pathlib import Path
from types import SimpleNamespace

import ezdxf
import pytest

import ssa
from ssa.report.folder import write_files
from tests.problems import EXAMPLES, layer


@pytest.fixture
def denied(monkeypatch):
    """Deny every new folder as Windows does, where ``os.access`` still says that its parent can be written."""
    attempts = []

    def make_folder(path, *_):
        if Path(path).exists():
            raise FileExistsError(errno.EEXIST, "File exists", path)
        attempts.append(path)
        assert len(attempts) < 10, "it keeps trying"
        raise PermissionError(errno.EACCES, "Access is denied", path)

    monkeypatch.setattr(os, "mkdir", make_folder)
    monkeypatch.setattr(tempfile, "_os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    return attempts


def test_a_folder_that_denies_writes_is_refused_at_once(tmp_path, denied):
    with pytest.raises(ssa.InputError, match="cannot be written: Access is denied"):
        write_files(tmp_path, {"result.json": b"{}"}, sources=())
    assert (len(denied), list(tmp_path.iterdir())) == (1, [])


def test_a_drawing_is_read_with_no_temporary_folder(tmp_path, denied):
    document = ezdxf.new()
    document.modelspace().add_line((0, 0), (31, 13))
    document.saveas(tmp_path / "a.dxf")
    assert ssa.Problem(layers=[layer(top=tmp_path / "a.dxf")]).ground == ((0, 0), (31, 13))


@pytest.mark.parametrize(("number", "status"), [(errno.EINVAL, 0), (errno.ENOSPC, 2)], ids=["closed pipe", "full disk"])
def test_a_closed_pipe_does_not_lose_the_report(command, monkeypatch, tmp_path, number, status):
    class Failing(io.FileIO):
        def write(self, _text):
            raise OSError(number, os.strerror(number))

    monkeypatch.setattr("ssa.report.plots.rendering.render_figure", lambda *_: b"")  # drawing takes long
    with Failing(tmp_path / "output", "w") as output, monkeypatch.context() as patch:
        patch.setattr("sys.stdout", output)
        assert command(EXAMPLES / "six-slices.toml", "--json", "--out", "here")[0] == status
    assert (tmp_path / "here" / "report.html").exists() == (status == 0)
