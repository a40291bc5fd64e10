"""A rule's own words as a book prints them: with names in words, and in a metric book with no pounds or feet."""

import re
from fractions import Fraction

from hoistwise.facts.units import System, unit
from hoistwise.reports.content.wording import words_in

METRIC = {  # as a source writes it: the unit that it means, the one to convert to, and how that is written
    "ft/min": ("ft/min", "m/min", "m/min"),
    "ft/s": ("ft/s", "m/s", "m/s"),
    "ft": ("ft", "m", "m"),
    "lbf in": ("lbf*in", "N*m", "N·m"),
    "in": ("in", "mm", "mm"),
    "lb a square foot": ("lbf/ft^2", "Pa", "Pa"),
    "lbf": ("lbf", "N", "N"),
    "lb": ("lbf", "kgf", "kg"),
    "psi": ("psi", "MPa", "MPa"),
    "ksi": ("ksi", "MPa", "MPa"),
    "hp": ("hp", "kW", "kW"),
    "tons": ("short_ton", "tf", "t"),
    "ton": ("short_ton", "tf", "t"),
}
FIGURE = r"(?:\d+ )?\d+/\d+|\d+(?:,\d{3})*(?:\.\d+)?"
# The 20-ton crane and the 60 lb rail are names, and stay.
QUOTED = re.compile(rf"(?<![\w./])((?:{FIGURE})(?: (?:to|and) (?:{FIGURE}))?) ({'|'.join(METRIC)})\b(?! rail)")
# Before any other word, `in` is taken for the preposition.
AFTER_INCHES = re.compile(r"$|[,.;:)]| (?:wide|long|high|larger|outside|each|for|of|to|and|rivet)\b")


def in_a_book(text: str, system: System) -> str:
    return QUOTED.sub(_converted, words_in(text)) if system == "si" else words_in(text)


def _converted(quoted: re.Match[str]) -> str:
    figures, written = quoted.groups()
    if written == "in" and not AFTER_INCHES.match(quoted.string, quoted.end()):
        return quoted[0]
    source, target, shown = METRIC[written]
    factor = unit(source).factor / unit(target).factor

    def rounded(figure: re.Match[str]) -> str:
        value = sum(map(Fraction, figure[0].replace(",", "").split())) * factor
        return f"{float(f'{value:.3g}'):g}"

    return f"{re.sub(FIGURE, rounded, figures)} {shown}"
