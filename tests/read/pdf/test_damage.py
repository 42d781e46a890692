import logging
import os
import re
import subprocess
import sys
import zlib

import pymupdf
import pytest

from readorder_pdf import InputError, Options, PasswordError, convert
from tests.read.raw import Raw, both_front_ends, marks_of, shown, text_of
from tests.sketch import cli

pytestmark = both_front_ends


def three_pages():
    return Raw().page(shown("Alpha", y=400)).page(shown("Bravo", y=400)).page(shown("Charlie", y=400))


def read(data, backend, **options):
    return convert(data, Options(backend=backend, **options))


def saved(**settings):
    return pymupdf.open(stream=three_pages().bytes()).tobytes(**settings)


def with_a_spoilt_stream():
    pdf = Raw().page(shown("Alpha", y=400))
    packer = zlib.compressobj()
    data = packer.compress((shown("Bravo", y=400) + "q Q " * 4000).encode()) + packer.flush(zlib.Z_FULL_FLUSH)
    pdf.page("", f"/Contents {pdf.stream(data + bytes(600) + bytes([255]) * 20, '/Filter/FlateDecode')}")
    return pdf.page(shown("Charlie", y=400)).bytes()


@pytest.mark.parametrize("method", ["RC4_128", "AES_128", "AES_256"])
def test_a_locked_file_needs_its_password(backend, method):
    data = saved(encryption=getattr(pymupdf, f"PDF_ENCRYPT_{method}"), user_pw="sésame", owner_pw="keeper")
    for password in ("sésame", "keeper"):
        assert text_of(read(data, backend, password=password)) == "Alpha Bravo Charlie"
    for password, cause in ((None, "--password"), ("hunter2", "wrong"), ("пароль\udcff", "wrong")):
        with pytest.raises(PasswordError, match=cause) as caught:
            read(data, backend, password=password)
        assert "hunter2" not in str(caught.value)


def test_a_file_that_only_forbids_copying_opens_whatever_password_is_given(backend):
    data = saved(encryption=pymupdf.PDF_ENCRYPT_AES_128, owner_pw="keeper", permissions=0)
    assert text_of(read(data, backend)) == text_of(read(data, backend, password="other")) == "Alpha Bravo Charlie"


def test_junk_before_the_header_is_passed_over(backend):
    data = b"HTTP/1.1 200 OK\r\n" * 200 + three_pages().bytes()
    assert text_of(read(data, backend)) == "Alpha Bravo Charlie"


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: re.sub(rb"startxref\s+\d+", b"startxref\n17", data),
        lambda data: data.replace(b"\n3 0 obj", b"\n" + b"%" * 90 + b"\n3 0 obj"),
        lambda data: data[: data.rindex(b"startxref")],
    ],
    ids=["bad start", "shifted", "no end"],
)
@pytest.mark.parametrize("settings", [{}, {"use_objstms": 1, "deflate": True}], ids=["table", "packed"])
def test_a_broken_cross_reference_table_is_rebuilt_with_a_warning(backend, spoil, settings):
    whole = saved(**settings)
    document = read(spoil(whole), backend)
    assert (text_of(document), marks_of(document)) == ("Alpha Bravo Charlie", [[], [], []])
    assert ["damaged" in warning for warning in document.warnings] == [True] * (spoil(whole) != whole)


def test_a_cut_off_download_gives_the_pages_that_arrived(backend):
    data = three_pages().bytes()
    document = read(data[: data.index(b"Charlie")], backend)
    assert text_of(document) == "Alpha Bravo"
    assert document.warnings
    assert marks_of(document) in ([[], [], ["failed"]], [[], [], ["damaged"]])


def test_a_page_that_is_missing_is_marked_and_keeps_its_place(backend):
    pdf = three_pages()
    pdf.pages[1] = "99 0 R"
    document = pdf.convert(backend)
    assert text_of(document) == "Alpha Charlie"
    assert marks_of(document) in ([[], ["failed"], []], [[], ["damaged"], []])


def test_a_page_without_its_content_is_marked_but_a_blank_one_is_not(backend):
    assert marks_of(Raw().page("", "/Contents 99 0 R").page("").convert(backend)) == [["damaged"], []]


def test_a_spoilt_stream_is_read_as_far_as_it_goes(backend):
    document = read(with_a_spoilt_stream(), backend)
    assert (text_of(document), marks_of(document)) == ("Alpha Bravo Charlie", [[], ["damaged"], []])


def test_a_form_that_draws_itself_ends(backend):
    pdf = Raw()
    form = pdf.form(shown("Alpha") + "/X Do", objects=f"/X {len(pdf.objects) + 1} 0 R")
    assert pdf.page("/X Do", objects=f"/X {form}").words(backend) == ["Alpha"]


@pytest.mark.parametrize("data", [b"%PDF-1.7\n", b"%PDF-1.7\n1 0 obj <<", Raw().bytes()])
def test_a_file_with_nothing_to_show_is_refused(backend, data):
    with pytest.raises(InputError, match=r"damaged|no pages"):
        read(data, backend)


def noisy():
    return with_a_spoilt_stream().replace(b"12 Tf 72 400 Td (Ch", b"/N Tf 72 400 Td (Ch")


def test_library_logs_go_to_our_logger_and_settings_are_put_back(backend, caplog):
    def settings():
        logger = logging.getLogger("pdfminer")
        mupdf = pymupdf.TOOLS.mupdf_display_errors(), pymupdf.mupdf.internal_context_get().icc_enabled
        return *mupdf, pymupdf.TOOLS.mupdf_warnings(reset=False), logger.propagate, list(logger.handlers)

    before = settings()
    with caplog.at_level(logging.INFO, "readorder_pdf.libraries"):
        read(noisy(), backend)
    assert {record.name for record in caplog.records} == {"readorder_pdf.libraries"}
    assert settings() == before


def test_a_program_that_uses_us_hears_no_library_logs(backend):
    program = f"import sys, readorder_pdf as r; r.convert(sys.stdin.buffer.read(), r.Options(backend={backend!r}))"
    done = subprocess.run([sys.executable, "-c", program], input=noisy(), capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


def test_what_damage_has_put_out_of_all_reach_does_not_spoil_the_page(backend):
    vast = "9" * 38
    link = f"/Annots[<</Subtype/Link/Rect[0 -{vast} 9 {vast}]/A<</S/URI/URI(https://example.org)>>>>]"
    content = shown("Alpha") + f"BT /F {vast} Tf {vast} 0 0 {vast} 0 0 Tm (x) Tj ET"
    assert text_of(Raw().page(content, link).convert(backend)) == "Alpha"


@pytest.mark.parametrize(("password", "code"), [("sesame", 0), ("hunter2", 4)])
def test_the_password_may_be_in_the_environment_and_is_never_shown(backend, password, code):
    data = saved(encryption=pymupdf.PDF_ENCRYPT_AES_256, user_pw="sesame")
    settings = {**os.environ, "READORDER_PDF_PASSWORD": password}
    done = cli("convert", "-", "--backend", backend, "--verbose", input=data, env=settings)
    assert (done.returncode, b"Alpha" in done.stdout) == (code, not code)
    assert password.encode() not in done.stdout + done.stderr


@pytest.mark.parametrize("count", ["/Count 0", "/Count 2", "/Count 5", "/Count 999", ""])
def test_all_pages_are_read_whatever_their_stated_count(backend, count):
    document = read(three_pages().bytes().replace(b"/Count 3", count.ljust(8).encode()), backend)
    assert (text_of(document), marks_of(document)) == ("Alpha Bravo Charlie", [[], [], []])


@pytest.mark.parametrize("lost", [1, 2])
def test_a_download_that_is_cut_off_before_its_page_tree_gives_its_pages(backend, lost):
    data = three_pages().bytes()
    data = re.sub(rb"(?s)\n[%d-2] 0 obj.*?endobj(?=\n[23] 0 obj)" % lost, b"", data[: data.index(b"xref")])
    document = read(data, backend)
    assert (text_of(document), len(document.warnings)) == ("Alpha Bravo Charlie", 1)


def test_an_empty_stream_is_no_damage_though_it_is_said_to_be_packed(backend):
    pdf = Raw()
    pdf.page("", f"/Contents [{pdf.stream('', '/Filter/FlateDecode')} {pdf.stream(shown('Alpha'))}]")
    document = pdf.convert(backend)
    assert (text_of(document), marks_of(document)) == ("Alpha", [[]])


@pytest.mark.parametrize(
    ("method", "stored", "typed"),
    [
        ("AES_128", "5€–fee", "5€–fee"),
        ("RC4_128", "Müller", "Mu\u0308ller"),
        ("AES_256", "Müller", "Mu\u0308ller"),
        ("AES_256", "Mu\u0308ller", "Müller"),
        ("AES_256", "fine day", "\ufb01ne\u00a0d\u00aday"),
        ("AES_256", "key🔑", "key🔑"),
    ],
)
def test_a_password_is_encoded_and_prepared_as_its_cipher_asks(backend, method, stored, typed):
    data = saved(encryption=getattr(pymupdf, f"PDF_ENCRYPT_{method}"), user_pw=stored, owner_pw="keeper")
    assert text_of(read(data, backend, password=typed)) == "Alpha Bravo Charlie"


def test_a_cut_off_file_says_how_many_of_the_pages_in_its_tree_are_missing(backend):
    data = three_pages().bytes()
    (warning,) = read(data[: data.index(b"7 0 obj")], backend).warnings
    assert warning.endswith("cut off, and 2 of its 3 pages are missing")


def test_a_linearized_file_knows_its_count_and_its_first_page_without_its_tree(backend):
    data = three_pages().bytes()
    data = re.sub(rb"(?s)\n2 0 obj.*?endobj", b"", data[: data.index(b"xref")])
    document = read(data.replace(b"\n", b"\n20 0 obj <</Linearized 1/L 9000/O 10/N 4>> endobj\n", 1), backend)
    assert text_of(document) == "Charlie Alpha Bravo"
    assert document.warnings[0].endswith("1 of its 4 pages is missing")


def test_a_file_that_is_cut_off_before_any_page_is_refused_as_such(backend):
    data = re.sub(rb"(?s)\n[12] 0 obj.*?endobj(?=\n[23] 0 obj)", b"", three_pages().bytes())
    with pytest.raises(InputError, match="cut off, and no page can be read"):
        read(data[: data.index(b"6 0 obj")], backend)
