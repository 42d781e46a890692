"""Random text. It means nothing, but has the shapes of real words, names, dates and figures."""

import random
from collections.abc import Callable
from typing import TypeVar

_SMALL = "the of and to in a for is on that by with as are be or at from this not it an which may each"
_WORDS = """account action addition agreement analysis annual area assessment asset average balance base basic board
body budget building capacity care case cash central change charge claim class code common community condition
control cost council cover credit current cycle data day deferred delivery demand department design development
device direct district duty early effect employee energy equipment estimate event expense facility factor fee field
final flow form fund general goods grant gross group growth health high house impact income information input
insurance interest internal investment item land lease level liabilities light limit line loan local long loss low
maintenance management market material measure member method model month national net network notice number office
open operating order other output part payment period plan point policy power pressure price process product
programme project property public quality range rate record region report requirement research reserve response
result review right risk road safety sample school section service share signal site source staff standard state
stock study supply support surface system task tax team term test time trade training transfer travel type unit use
value volume water week weight work year applied given held made shown taken provided received required includes
remains follows administrative environmental responsibility approximately implementation"""
_SYLLABLES = "al an ber bro ca dal den el fer gan har in jo ka lin ma mor na ol per ri ro sen sto ta ton ul ver wick"
_MONTHS = "January February March April May June July August September October November December"
_UNITS = "mm kg V mA °C % ms MHz mg/L kWh m² dB µs g/dL mmol/L W rpm bar"
SMALL, WORDS, SYLLABLES, MONTHS, UNITS = (text.split() for text in (_SMALL, _WORDS, _SYLLABLES, _MONTHS, _UNITS))

Maker = Callable[[], str]
Option = TypeVar("Option")


class Wording(random.Random):
    """A seeded source of choices and of text. Methods in the plural give a maker of values in one format."""

    long_words = 0.0  # the share of compounds, as in German or Dutch
    decimal_comma = False
    title_case = False

    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def one_of(self, *options: Option) -> Option:
        """Like `choice`, but keeps the type that the caller expects."""
        return self.choice(options)

    def maker(self, *makers: Maker) -> Maker:
        return self.choice(makers)

    def word(self) -> str:
        return self.choice(WORDS) + (self.choice(WORDS)[:7] if self.chance(self.long_words) else "")

    def words(self, least: int, most: int) -> str:
        count = self.randint(least, most)
        inner = range(1, count - 1)
        return " ".join(self.choice(SMALL) if i in inner and self.chance(0.4) else self.word() for i in range(count))

    def phrase(self, least: int = 1, most: int = 3) -> str:
        text = self.words(least, most)
        return text.title() if self.title_case and most < 7 else text.capitalize()

    def sentence(self, least: int = 7, most: int = 24) -> str:
        words = self.words(least, most).capitalize().split()
        for i in range(1, len(words) - 1):
            if self.chance(0.1):
                word = words[i]
                cited = self.choice([f"{word} [{self.randint(1, 40)}]", f"{word}<sup>{self.randint(1, 9)}</sup>"])
                rare = [
                    self.name(),
                    self.number(3),
                    f"({word})",
                    f"<i>{word}</i>",
                    f"<u>{word}</u>",
                    self.year(),
                    cited,
                ]
                words[i] = self.choice(rare) if self.chance(0.5) else word + ","
        return " ".join(words) + "."

    def sentences(self, least: int, most: int) -> str:
        return " ".join(self.sentence() for _ in range(self.randint(least, most)))

    def name(self) -> str:
        return "".join(self.choices(SYLLABLES, k=self.randint(2, 3))).capitalize()

    def person(self) -> str:
        return f"{self.name()} {self.name()}"

    def company(self) -> str:
        return f"{self.name()} {self.word().title()} {self.choice(['Ltd', 'Inc.', 'GmbH', 'Group', 'Institute'])}"

    def email(self) -> str:
        return f"{self.name().lower()}@{self.name().lower()}.example"

    def phone(self) -> str:
        return f"+{self.randint(1, 60)} {self.randint(100, 999)} 555 0{self.randint(100, 199)}"

    def address(self) -> list[str]:
        street = f"{self.randint(1, 900)} {self.name()} {self.choice(['Street', 'Road', 'Ave.'])}"
        town = f"{self.name()}, {self.name()[:2].upper()} {self.randint(10000, 99999)}"
        more = [self.name(), self.phone(), self.email()]
        return [self.choice([self.person, self.company])(), street, town, *(x for x in more if self.chance(0.4))]

    def year(self) -> str:
        return str(self.randint(1985, 2030))

    def unit(self) -> str:
        return self.choice(UNITS)

    def number(self, digits: int, decimals: int = 0) -> str:
        value = 10 ** self.uniform(max(digits - 2.2, -0.5 if decimals else 0), digits)
        text = f"{value:,.{decimals}f}"
        return text.translate(str.maketrans(",.", ".,")) if self.decimal_comma else text

    def dates(self) -> Maker:
        forms = ["{d:02}/{m:02}/{y}", "{y}-{m:02}-{d:02}", "{d} {n:.3}", "{n:.3} {d}, {y}", "{d:02}.{m:02}.{y}"]
        form, year = self.choice([*forms, "{d} {n} {y}", "{m:02}/{d:02}"]), self.year()
        return lambda: form.format(d=self.randint(1, 28), m=self.randint(1, 12), n=self.choice(MONTHS), y=year)

    def codes(self) -> Maker:
        form = self.choice(["AA-999", "999999", "A9", "AAA9999-A", "99.99.9", "0x99", "AAAA", "AA_AAAA", "9-9999-99"])
        letters = {"A": "ABCDEFGHKLMNPRSTUVX", "9": "0123456789"}
        return lambda: "".join(self.choice(letters.get(c, c)) for c in form)

    def amounts(self) -> Maker:
        form, digits = self.choice(["{}", "{}", "${}", "£{}", "{} €", "EUR {}"]), self.randint(2, 4)
        return lambda: form.format(self.number(digits, 2))

    def figures(self) -> Maker:
        digits, decimals = self.choice([(1, 0), (2, 0), (3, 0), (4, 0), (6, 0), (2, 1), (2, 2), (0, 2), (0, 3), (4, 2)])
        rare = ["{}%", "{} ± {}", "{} ({})", "{} ({}–{})", "−{}", "{}*", "{} " + self.unit(), "{}–{}", "<{}"]
        form = self.choice(rare) if digits < 4 and self.chance(0.45) else "{}"
        return lambda: form.format(*(self.number(digits, decimals) for _ in range(3)))

    def terms(self) -> Maker:
        """Values that are not figures: names, codes, dates, short phrases, or a few words that recur."""
        few = [self.phrase(1, 2) for _ in range(3)]
        makers: list[Maker] = [self.name, self.person, self.phrase, self.phrase, self.codes(), self.dates()]
        return self.choice([*makers, self.identifier, lambda: self.choice(few), lambda: self.choice(["Yes", "No"])])

    def identifier(self) -> str:
        return "_".join(self.choices(WORDS, k=self.randint(1, 2)))
