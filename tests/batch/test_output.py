"""Output is whole or absent, and goes where the user points."""

import errno
import os
import stat
from pathlib import Path

import pytest

from readorder_pdf.batch import output
from readorder_pdf.core.errors import OutputError
from tests.batch.harness import contents, convert, folder_of, pdf


def test_a_link_stays_and_its_file_keeps_its_permissions(here):
    (here / "private.xml").touch(0o600)
    (here / "link.xml").symlink_to("private.xml")
    convert("-", "-o", "link.xml", input=pdf())
    assert (here / "link.xml").is_symlink()
    assert "On day 1" in (here / "private.xml").read_text()
    assert stat.S_IMODE((here / "private.xml").stat().st_mode) == 0o600


def test_a_named_pipe_is_written_into(here):
    os.mkfifo("pipe")
    with open(os.open("pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        assert convert("-", "-o", "pipe", input=pdf()).exit_code == 0
        assert b"On day 1" in reader.read()
        assert convert("-", "-o", "pipe", "-f", "svg", input=pdf(3)).exit_code == 2
    assert (here / "pipe").is_fifo()


def test_an_open_descriptor_is_added_to(here):
    with open("log", "ab") as log:
        log.write(b"earlier\n")
        log.flush()
        convert("-", "-o", f"/dev/fd/{log.fileno()}", "-f", "text", input=pdf())
    assert (here / "log").read_text().startswith("earlier\n")
    assert "On day 1" in (here / "log").read_text()


def test_a_pipe_can_be_the_input():
    reader, writer = os.pipe()
    os.write(writer, pdf())
    os.close(writer)
    assert "On day 1" in convert(f"/dev/fd/{reader}").stdout
    os.close(reader)


@pytest.mark.parametrize("arguments", ["in/a.pdf", "in/a.pdf -f svg", "in --skip-existing"])
def test_the_null_device_takes_anything(here, arguments):
    folder_of(here / "in", "a.pdf", "b.pdf", pages=3)
    result = convert(*arguments.split(), "-o", os.devnull)
    assert (result.exit_code, result.stdout, len(contents(here))) == (0, "", 2)
    assert "skipped" not in result.stderr


def test_a_full_disk_ends_the_batch_and_leaves_no_half_file(here, monkeypatch):
    def stage(partial, target, content):
        partial.write_bytes(content[:10])
        if target.name == "a-p0002.svg":
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    folder_of(here / "in", "a.pdf", "b.pdf", pages=3)
    before = contents(folder_of(here / "out", "a-p0001.svg"))
    monkeypatch.setattr(output, "_stage", stage)
    result = convert("in", "-o", "out", "-f", "svg", "--jobs", 1)
    assert (result.exit_code, contents(here / "out")) == (1, before)
    assert "out/a-p0002.svg: cannot be written: no space left on device" in result.stderr
    assert "1 not done" in result.stderr


def test_an_interruption_leaves_no_first_page_to_pass_for_all(here, monkeypatch):
    def replace(partial, target):
        if target.name == "2":
            raise KeyboardInterrupt
        os.replace(partial, target)

    monkeypatch.setattr(Path, "replace", replace)
    with pytest.raises(KeyboardInterrupt):
        output.write_whole((Path(name), b"whole") for name in "123")
    assert contents(here) == {"3": b"whole"}


def test_a_read_only_file_is_not_replaced(here, monkeypatch):
    (here / "kept").touch(0o444)
    if os.geteuid() == 0:  # who may write anywhere
        monkeypatch.setattr(os, "access", lambda path, mode: bool(os.stat(path).st_mode & 0o200))
    with pytest.raises(OutputError, match="kept: cannot be written: permission denied"):
        output.write_whole([(Path("new"), b"text"), (Path("kept"), b"text")])
    assert contents(here) == {"kept": b""}
