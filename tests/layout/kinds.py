"""Kinds of page. Each sets its text in reading order, and returns any that need only stay whole."""

KINDS = []


def kind(*roles, maybe=()):
    """The page's blocks have all of `roles`, and no others but those in `maybe`."""

    def listed(sketch):
        sketch.roles, sketch.allowed = set(roles), {*roles, *maybe}
        KINDS.append(sketch)
        return sketch

    return listed


@kind("paragraph")
def paragraph_gaps_that_line_up(page):
    for x, width in page.columns(2):
        y = 0
        for count in (5, 4, 6):
            y = page.prose(x, y, width, count) + page.leading


@kind("heading", "paragraph")
def title_over_unequal_columns(page):
    page.text(24, 0, "The lamp and its keeper", 1.8, bold=True, align=0.5)
    y = page.paragraphs(0, 4, 29, (6,))
    page.text(0, y + 1, "1 Tides", 1.2, bold=True)
    page.paragraphs(0, y + 3, 29, (7, 8))
    page.paragraphs(29 + page.gutter, 4, 19 - page.gutter, (5, 4))


@kind("heading", "paragraph")
def centred_line_over_two_short_headings(page):
    page.text(24, 0, "The harbour at dawn", align=0.5)
    for x, width in page.columns(2):
        page.text(x, 2, "Tides", 1.2, bold=True)
        page.prose(x, 4, width, 8)


@kind("paragraph")
def columns_that_change_down_the_page(page):
    y = page.prose(0, 0, 48, 4) + 1
    y = max([page.paragraphs(x, y, width, (5, 4)) for x, width in page.columns(2)]) + 1
    for x, width in page.columns(3):
        page.paragraphs(x, y, width, (6, 6))


@kind("heading", "paragraph")
def six_narrow_columns(page):
    page.widen(90)
    page.text(0, 0, "Harbour pilot brings the last sail of the year safely home at night", 2.2, bold=True)
    for index, (x, width) in enumerate(page.columns(6)):
        page.paragraphs(x, 4, width, (9 + index, 20 - index))


@kind("paragraph")
def picture_tops_the_left_column(page):
    (left, width), (right, _) = page.columns(2)
    page.picture(left, -1, width, 15)
    page.paragraphs(left, 17.3, width, (6, 7))
    page.paragraphs(right, 0, width, (8, 9, 7))


@kind("paragraph")
def rule_in_a_thin_gutter(page):
    page.gutter = 0.5
    page.rule(24, -1, 24, 14 * page.leading)
    for x, width in page.columns(2):
        page.paragraphs(x, 0, width, (7, 6))


@kind("paragraph")
def rule_parts_two_stories(page):
    y = max([page.prose(x, 0, width, 8) for x, width in page.columns(2)])
    page.rule(0, y - 0.3, 48, y - 0.3)
    for x, width in page.columns(2):
        page.prose(x, y + 1.3, width, 8)


@kind("paragraph")
def white_boxes_behind_the_lines(page):
    for x, width in page.columns(2):
        for row in range(9):
            page.panel(x, row * page.leading - 0.9, x + width, (row + 1) * page.leading - 0.9, grey=1)
        page.prose(x, 0, width, 9)


@kind("heading", "paragraph")
def three_cards(page):
    for x, width in page.columns(3):
        page.text(x, 0, page.name(), 1.1, bold=True)
        page.prose(x, 2, width, 5)


@kind("heading", "paragraph")
def boxes_in_two_tiers(page):
    for top in (0, 16):
        for x, width in page.columns(2):
            for y in (top - 2, top + 13):
                page.rule(x - 0.2, y, x + width + 0.2, y)
            page.text(x, top, page.name(), 1.2, bold=True)
            page.prose(x, top + 2, width, 6)


@kind("heading", "paragraph")
def tinted_cards_in_two_tiers(page):
    for top in (0, 14):
        for x, width in page.columns(2):
            page.panel(x, top - 2, x + width, top + 11)
            page.text(x + 1, top, page.name(), 1.2, bold=True)
            page.prose(x + 1, top + 2, width - 2, 6)


@kind("heading", "paragraph")
def a_column_ends_and_both_start_again(page):
    (left, width), (right, _) = page.columns(2)
    y = page.prose(left, 0, width, 14) + 2.5
    page.prose(right, 0, width, 5)
    for x in (left, right):
        page.text(x, y, page.name(), 1.2, bold=True)
        page.prose(x, y + 2, width, 6)


@kind("paragraph")
def a_gap_in_the_longer_column(page):
    (left, width), (right, _) = page.columns(2)
    page.prose(left, page.prose(left, 0, width, 14) + 7, width, 6)
    page.prose(right, 0, width, 5)


@kind("contents", maybe=["paragraph"])
def contents_in_two_columns(page):
    for (x, width), pitch in zip(page.columns(2), (1.3, 1.47), strict=True):
        for row in range(24):
            page.text(x, row * pitch * page.leading, page.name())
            if row % 5:
                page.text(x + width, row * pitch * page.leading, str(10 + row), align=1)


@kind("item", maybe=["paragraph"])
def clause_numbers(page):
    y = 0
    for number in ("1.1", "1.2", "1.2.1", "2"):
        page.text(0, y, number)
        y = page.prose(4 + page.gutter, y, 40, 3) + 1


@kind("contents", "heading")
def contents_without_leaders(page):
    page.text(0, 0, "Contents", 1.5, bold=True)
    for row in range(9):
        y = 3 + row * 1.4 * page.leading
        page.text(0, y, str(row + 1))
        page.text(2 + page.gutter, y, page.name())
        page.text(48, y, str(5 + 13 * row), align=1)


@kind(maybe=["paragraph", "cell"])
def labels_and_values(page):
    for row in range(7):
        page.text(0, row * 1.3 * page.leading, page.name(), bold=True)
        page.text(22 + page.gutter, row * 1.3 * page.leading, f"{page.name().lower()} no. {row * 731}")


@kind("heading", "paragraph")
def labels_centred_on_their_paragraphs(page):
    y = 0
    for count in (4, 2, 4, 3):
        page.text(0, y + (count - 1) * page.leading / 2, page.random.choice(["Tides", "Ropes", "Lamps"]), bold=True)
        y = page.prose(8 + page.gutter, y, 36, count) + 1.5


@kind("heading", "paragraph")
def side_headings(page):
    y = 0
    for count in (5, 3, 6):
        page.text(0, y, page.name(), bold=True)
        y = page.prose(12 + page.gutter, y, 33, count) + 1.5


@kind("heading", "item")
def headings_over_indented_bullets(page):
    for group in range(3):
        page.text(0, group * 8, f"Rope {group + 1}", 1.3, bold=True)
        for row in (1, 2):
            page.text(14, group * 8 + 2 * row, "-")
            page.text(15.5, group * 8 + 2 * row, page.name())


@kind("cell")
def open_grid(page):
    height = 3 * page.leading + 1.5
    for step in (1, 2):
        page.rule(16 * step - 0.5, -1.5, 16 * step - 0.5, 3 * height - 1.5)
        page.rule(0, step * height - 1.5, 48, step * height - 1.5)
    for row in range(3):
        for column in range(3):
            page.prose(16 * column, row * height, 15, 3)


def _rows(page, y, places, count=6):
    for row in range(count):
        for column, x in enumerate(places):
            text = f"{page.random.randrange(10, 999)} kg" if column % 2 else page.random.choice(["Rope", "Lamp oil"])
            page.text(x, y + row * 1.2 * page.leading, text)
    return y + count * 1.2 * page.leading


@kind("cell", "paragraph")
def table_under_columns_shares_their_gutter(page):
    y = max([page.paragraphs(x, 0, width, (5, 5)) for x, width in page.columns(2)]) + 2
    right = page.columns(2)[1][0]
    end = _rows(page, y, (0, 12, right, right + 12))
    for height in (y - 1.2, y + 0.45, end - 0.6):
        page.rule(0, height, 48, height)


@kind("cell", "paragraph")
def table_in_one_column_beside_prose(page):
    (left, width), (right, _) = page.columns(2)
    end = _rows(page, 0, (0, 7, 13), count=12)
    for height in (-1.2, end - 0.6):
        page.rule(0, height, width, height)
    page.prose(left, end + 2, width, 4)
    page.paragraphs(right, 0, width, (7, 6, 9))


@kind("paragraph")
def equation_number_at_the_gutter(page):
    (left, width), (right, _) = page.columns(2)
    y = page.prose(left, 0, width, 6) + page.leading
    page.text(width / 2, y, "t = a + b", align=0.5)
    page.text(width, y, "(1)", align=1)
    page.prose(left, y + 2 * page.leading, width, 6)
    page.prose(right, 0, width, 15)


@kind("paragraph")
def page_number_in_the_gutter(page):
    end = max([page.prose(x, 0, width, int(58 / page.leading)) for x, width in page.columns(2)])
    page.text(24, end + 2, "17", align=0.5, said=False)


@kind("paragraph")
def margin_line_numbers(page):
    page.prose(0, 0, 48, 24)
    for row in range(24):
        page.text(-1 - page.gutter / 2, row * page.leading, str(row + 101), 0.8, align=1, said=False)


@kind("paragraph")
def watermark_over_a_backdrop(page):
    page.picture(-5, -5, 53, 65)
    for x, width in page.columns(2):
        page.paragraphs(x, 0, width, (12, 12))
    page.text(8, 34, "DRAFT COPY", 6, turn=(0.7071, 0.7071), said=False)


@kind("aside", "paragraph")
def sideways_stamp(page):
    for x, width in page.columns(2):
        page.paragraphs(x, 0, width, (10, 10))
    return [page.text(-2.5, 28, "Deposited with the harbour office", 1.4, turn=(0, 1), said=False)]


@kind("paragraph", maybe=["heading", "aside"])
def quotation_across_the_gutter(page):
    (left, width), (right, _) = page.columns(2)
    page.prose(left, 0, width, 24, shape=lambda y: 9 < y < 18 and (left, width - 8))
    page.prose(right, 0, width, 24, shape=lambda y: 9 < y < 18 and (right + 8, width - 8))
    lines = ("The tide", "waits for", "no pilot")
    return [" ".join(page.text(24, 11.5 + 2 * row, line, 1.6, True, 0.5, said=False) for row, line in enumerate(lines))]


@kind("paragraph")
def picture_reaches_into_a_column_whose_paragraphs_line_up(page):
    (left, width), (right, _) = page.columns(2)
    top = 14 * page.leading + 1.2
    page.paragraphs(left, 0, width, (6, 8))
    page.picture(left, top, right + 8, top + 12)
    y = page.paragraphs(right, 0, width, (6,))
    page.prose(right, y, width, 17, shape=lambda y: y > top - 1 and (right + 9, width - 9))


@kind("paragraph", maybe=["code"])
def listing_whose_words_line_up(page):
    y = page.prose(0, 0, 48, 3) + 1
    page.setting = page.setting._replace(font="cour")
    page.page.insert_font("cour")
    for row, line in enumerate(["when tide = high", "then lamp = dark", "when wind = west", "then sail = full"]):
        for start, word in zip((0, 5, 10, 12), line.split(), strict=True):
            page.text(2 + 0.6 * start, y + row * page.leading, word)


@kind("paragraph")
def text_wrapped_round_a_picture(page):
    page.picture(30, 6, 48, 16)
    page.prose(0, 0, 48, 20, shape=lambda y: 5 < y < 17.5 and (0, 30 - page.gutter))


@kind("paragraph")
def pinwheel(page):
    narrow, wide, short, stories = 16 - page.gutter, 32 - page.gutter, 8 * page.leading, []
    for x, y, width, count in ((0, 0, wide, 7), (32, 0, 16, 15), (16, 2 * short, 32, 7), (0, short, narrow, 15)):
        page.prose(x, y, width, count)
        stories.append(" ".join(page.said))
        page.said.clear()
    return stories


@kind("footnote", "paragraph")
def footnotes_under_both_columns(page):
    (left, width), (right, _) = page.columns(2)
    count = int(52 / page.leading)
    for x in (left, right):
        page.prose(x, 0, width, count)
    for number, x in enumerate((left, right), 1):
        page.rule(x, 53.5, x + 7, 53.5)
        page.text(x, 55, f"{number} See the keeper.", 0.8)
