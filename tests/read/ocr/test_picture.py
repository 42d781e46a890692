"""What is read from a picture without any engine."""

import math

import numpy as np
import pytest

from readorder_pdf.read.ocr.picture import examine
from readorder_pdf.read.ocr.picture.blobs import Blobs
from readorder_pdf.read.ocr.picture.filters import POINT, dilated
from readorder_pdf.read.ocr.picture.straighten import skew_of, straightened, without_grain
from tests.read.ocr.scans import grey_of, in_points, notice
from tests.sketch import Sketch

GRID = sorted([(20, y, 260, y) for y in (225, 245)] + [(x, 205, x, 245) for x in (20, 100, 180, 260)])


def small(size=11, font="helv"):
    return Sketch(size=size, font=font, width=240, height=120)


def flooded(mask):
    """The areas of the blobs, found the slow and plain way."""
    left, areas = set(map(tuple, np.argwhere(mask))), []
    while left:
        pending, size = [left.pop()], 0
        while pending:
            (y, x), size = pending.pop(), size + 1
            near = {(y + dy, x + dx) for dy in (-1, 0, 1) for dx in (-1, 0, 1)} & left
            left -= near
            pending += near
        areas.append(size)
    return sorted(areas)


@pytest.mark.parametrize("share", [0, 0.2, 0.4, 0.6, 1])
def test_blobs_are_those_that_a_flood_fill_finds(share):
    mask = np.random.default_rng(1).random((40, 50)) < share
    blobs = Blobs(mask)
    assert sorted(blobs.area) == flooded(mask)
    assert (blobs.mask_of(np.ones(len(blobs), bool)) == mask).all()
    assert [blobs.shape_of(index).sum() for index in range(len(blobs))] == list(blobs.area)


def test_dilation_takes_the_greatest_value_of_its_window():
    grey = np.random.default_rng(2).integers(0, 255, (12, 20), np.uint8)
    wanted = [[grey[max(0, y - 2) : y + 3, max(0, x - 5) : x + 6].max() for x in range(20)] for y in range(12)]
    assert dilated(grey, 2, 5).tolist() == wanted


@pytest.mark.parametrize("degrees", [0, 0.5, -2, 7, 92])
def test_skew_is_measured_and_undone(degrees):
    grey = grey_of(notice(), degrees)
    skew = skew_of(grey)
    assert math.degrees(skew) == pytest.approx((degrees + 45) % 90 - 45, abs=0.1)
    assert abs(math.degrees(skew_of(straightened(grey, skew)))) < 0.1


def test_rules_tints_and_bullets_are_found_and_taken_out():
    picture = examine(grey_of(notice()))
    rules = [rule for rule in in_points(picture.rules) if rule[3] > 210]
    assert np.allclose([(x0, max(y0, 205), x1, y1) for x0, y0, x1, y1 in rules], GRID, atol=2)
    assert np.allclose(in_points(picture.panels), [(x, 185, x + 80, 205) for x in (20, 100, 180)], atol=1)
    assert [marker.text for marker in picture.markers] == ["•"] * 3
    assert picture.text[round(222 * POINT) : round(228 * POINT), round(60 * POINT) : round(100 * POINT)].min() > 200


@pytest.mark.parametrize(("ground", "ink"), [(0.1, 1), (0.7, 1), (0.6, 0), (1, 0.65)])
def test_text_of_any_tone_on_any_tint_becomes_black_on_white(ground, ink):
    plain, tinted = small(), small()
    tinted.page.draw_rect((10, 30, 230, 70), color=None, fill=ground)
    plain.text(20, 54, "Mind the mooring lines")
    tinted.text(20, 54, "Mind the mooring lines", color=(ink, ink, ink))
    wanted, found = (examine(grey_of(sketch.bytes())).text < 128 for sketch in (plain, tinted))
    assert (wanted ^ found).sum() < 0.15 * wanted.sum()


@pytest.mark.parametrize(("size", "font"), [(9, "tiro"), (24, "cobo"), (40, "helv"), (80, "hebo")])
def test_letters_and_punctuation_are_no_rules_tints_or_markers(size, font):
    sketch = Sketch(size=size, font=font, width=22 * size, height=2 * size + 20)
    sketch.text(10, size + 10, "HIT mmm: lil; B D O e. 0 minimising it")
    picture = examine(grey_of(sketch.bytes()))
    assert (picture.rules, picture.panels, picture.markers, picture.dotted) == ([], [], [], [])
    assert picture.printed.all()


def test_a_small_dot_between_words_is_a_separator_and_a_stop_before_a_bracket_is_none():
    sketch = small(size=16, font="hebo")
    sketch.text(20, 30, "Quay · Pier")
    sketch.text(20, 70, "TIDES (CONT.)")
    assert [marker.text for marker in examine(grey_of(sketch.bytes())).markers] == ["·"]


def test_narrow_tinted_cells_are_panels_and_the_short_lines_between_cells_are_rules():
    sketch = small()
    sketch.page.draw_rect((20, 20, 140, 36), color=None, fill=0.3)
    sketch.page.draw_line((80, 20), (80, 36), color=1, width=0.6)
    for x in (20, 50):
        sketch.page.draw_rect((x, 60, x + 30, 100), fill=0.85, width=0.6)
        sketch.text(x + 5, 82, "Fee")
    picture = examine(grey_of(sketch.bytes()))
    cells = [(20, 20, 80, 36), (20, 60, 50, 100), (50, 60, 80, 100), (80, 20, 140, 36)]
    assert np.allclose(in_points(picture.panels), cells, atol=1)
    assert picture.printed.sum() == len("FeeFee")


def test_on_a_dirty_page_specks_among_the_letters_go_and_small_dots_stay():
    sketch = small(size=7)
    for y in (30, 60, 90):
        sketch.text(20, y, "The pilot is in. It is nine. Lift the lid. The tide is high.")
    clean = grey_of(sketch.bytes())
    dirty, blank = clean.copy(), ~dilated(clean < 250, 5, 5)
    for y, x in np.random.default_rng(6).integers(0, clean.shape, (500, 2)):
        if blank[y, x]:
            dirty[y : y + 3, x : x + 3] = 0
    wanted, found = (examine(grey).text < 128 for grey in (clean, dirty))
    assert not (wanted & ~found).any()
    assert len(Blobs(found & ~wanted)) < 25


def test_a_double_rule_is_erased_and_a_descender_through_an_underline_is_kept():
    sketch = small(size=14)
    sketch.text(20, 40, "harbour quay and boathouse")
    for y in (41.5, 80, 81.3):
        sketch.rule(20, y, 200, y)
    picture = examine(grey_of(sketch.bytes()))
    assert len(picture.rules) == 3
    assert picture.text[round(60 * POINT) :].min() > 200
    assert 2 <= (picture.text[round(41.5 * POINT)] < 128).sum() < 30


def test_tick_boxes_are_told_empty_or_ticked():
    sketch = small()
    for y in (30, 60):
        sketch.page.draw_rect((20, y - 9, 29, y), width=0.6)
        sketch.text(36, y, "Life jackets")
    sketch.rule(20, 51, 29, 60)
    sketch.rule(20, 60, 29, 51)
    assert [marker.text for marker in examine(grey_of(sketch.bytes())).markers] == ["☐", "☒"]


def test_a_leader_is_taken_out_but_an_ellipsis_stays():
    sketch = small()
    sketch.text(20, 30, "Tides " + "." * 30 + " 12")
    sketch.text(20, 60, "And so on...")
    assert [len(row.blobs) for row in examine(grey_of(sketch.bytes())).dotted] == [30]


def test_a_photograph_is_a_picture():
    grey = grey_of(small().bytes())
    grey[100:400, 200:700] = np.random.default_rng(3).integers(0, 200, (60, 100)).repeat(5, 0).repeat(5, 1)
    assert np.allclose(examine(grey).pictures, [(200, 100, 700, 400)], atol=4)


def test_grain_and_specks_are_removed_and_a_clean_picture_is_left_alone():
    clean = grey_of(notice())
    assert without_grain(clean) is clean
    chance = np.random.default_rng(4)
    dirty = (0.9 * clean + 6 * chance.standard_normal(clean.shape)).clip(0, 255).astype(np.uint8)
    dirty[chance.random(clean.shape) < 0.004] = 0
    wanted, found = examine(clean), examine(without_grain(dirty))
    assert found.printed.sum() == pytest.approx(wanted.printed.sum(), rel=0.1)
    assert (len(found.markers), len(found.panels) > 0) == (3, True)


@pytest.mark.parametrize("tones", [(0, 1), (255, 256), (0, 256)])
def test_a_picture_that_is_all_black_white_or_noise_has_no_structure(tones):
    picture = examine(np.random.default_rng(5).integers(*tones, (200, 300)).astype(np.uint8))
    assert (picture.rules, picture.panels, picture.markers) == ([], [], [])
