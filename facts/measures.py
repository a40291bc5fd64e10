"""Reading a number with its unit, as an engineer types it. What could mean two things is refused, with both."""

import math
import re
import unicodedata
from typing import NamedTuple

from hoistwise.facts.errors import MistakeError
from hoistwise.facts.numerals import NUMERAL, TWO_WAYS, read_number, two_readings, with_point
from hoistwise.facts.quantities import Quantity, describe, with_article
from hoistwise.facts.spellings import strict_spelling
from hoistwise.facts.units import GRAVITY, System, Unit, unit

LONGEST_VALUE = 100
# Under these, three decimals are too fine to be likely: 1.475 rpm and 2.345 kg may well be thousands.
FINEST = (
    dict.fromkeys(("kg", "kgf", "daN", "N", "h"), 100)
    | dict.fromkeys(("rpm", "/min", "1/min", "min^-1", "rev/min"), 4)  # no motor turns at 4,000
    | {"N*m": 10}
)

_SIGNS = str.maketrans(
    dict.fromkeys("’‘′´`", "'")
    | dict.fromkeys("”“″„", '"')
    | dict.fromkeys("−–—‑‐", "-")
    | dict.fromkeys("×·⋅•∙", "*")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff\u00ad")
)
_MEASURE = re.compile(rf"({NUMERAL}) ?(.*)", re.ASCII)
_TO_ONE = re.compile(r" ?(?::|to) ?1$")  # of a ratio
_FIGURE = r"\d+(?:[.,]\d+)?"
_PAIR = re.compile(rf"({_FIGURE}) ?([a-z][a-z/]*?)? ?/ ?({_FIGURE}) ?((?:1?/)?[a-z].*)", re.IGNORECASE | re.ASCII)
_DIAMETER = re.compile(r"^(?:[ø⌀∅]|dia\b\.?) ?| ?(?:[ø⌀∅]|\bdia(?:meter)?\.?)$", re.IGNORECASE)
_PLAIN = r"(?:\d+[ -])?\d+/\d+|\d+(?:\.\d+)?"
# A larger unit, then the rest in a smaller one: the pattern, the smaller unit, and how many make one.
_COMPOUNDS = (
    (
        re.compile(rf"(-?)(\d+) ?(?:'|ft\.?|feet|foot) ?[-,]? ?({_PLAIN}) ?(?:\"|ins?\.?|inch|inches)?", re.I | re.A),
        "in",
        12,
    ),
    (re.compile(rf"(-?)(\d+) ?(?:°|deg) ?({_PLAIN}) ?(?:'|min)", re.I | re.A), "deg", 60),
)


class Measure(NamedTuple):
    value: float  # in coherent SI
    system: System | None


def read_measure(text: str, quantity: Quantity, system: System | None = None) -> Measure:
    """`system` is that of the file, which settles the comma in `1,480 rpm`."""
    if len(text) > LONGEST_VALUE:
        raise MistakeError(f"a value may have at most {LONGEST_VALUE} characters")
    tidy = _tidy(text)
    tidy = _DIAMETER.sub("", tidy) if quantity.coherent == "m" else tidy
    match = _MEASURE.fullmatch(_without_compound(tidy) if quantity.coherent else _TO_ONE.sub("", tidy))
    if not match:
        raise MistakeError(f"{text!r} is not {with_article(quantity.noun)}: it must start with a number")
    numeral, spelling = match.groups()
    if quantity.coherent and not spelling:
        tonnes = ("t",) if quantity.coherent == "N" else ()  # what a bare capacity most often means
        examples = " or ".join(dict.fromkeys(f"{numeral} {name}" for name in (*tonnes, quantity.us, quantity.si)))
        raise MistakeError(f"{numeral} has no unit. Write, for example, {examples}")
    if spelling and re.search(r"^(?!1 ?/)[-+.,:/^±x*]* ?\d|[ '\"]-?\d", spelling):
        raise MistakeError(f"{text!r} is not one number with one unit")
    strict = strict_spelling(spelling)
    if "K" in strict and re.search(r"\bK\b", strict) and quantity.coherent != "K":
        raise MistakeError(f"{text!r}: k could be kips or only a thousand. Write the unit out, such as kip or kN")
    written = unit(strict)
    factor = _conversion(written, quantity, text)
    if (two_ways := TWO_WAYS.fullmatch(numeral)) and _is_ambiguous(two_ways, strict, factor, quantity, system):
        raise two_readings(two_ways, spelling)
    if "/" in numeral:
        _check_fraction(numeral, strict, quantity, text)
    return Measure(read_number(with_point(numeral, decimal_comma=written.system != "us")) * factor, written.system)


def two_speeds(text: str) -> tuple[str, str] | None:
    """`5/0.8 m/min` as its two values, each with its unit. `3/4 hp` and `1/2 rpm` may be fractions, so they are not."""
    match = _PAIR.fullmatch(_tidy(text)) if "/" in text and len(text) <= LONGEST_VALUE else None
    if not match:
        return None
    first, own_unit, second, last_unit = match.groups()
    in_decimals = own_unit or strict_spelling(last_unit) in ("m/min", "kW")
    if not in_decimals and (first + second).isdigit() and _is_usual_fraction(int(first), int(second)):
        return None
    return f"{first} {own_unit or last_unit}", f"{second} {last_unit}"


def _check_fraction(numeral: str, strict: str, quantity: Quantity, text: str) -> None:
    """A stroke also parts two speeds or the figures of a reeving, and pasted text loses the space in `1 1/4`."""
    *whole, above, below = map(int, re.findall(r"\d+", numeral))
    if whole or quantity.noun == "number":
        return
    if quantity.noun == "whole number":
        raise MistakeError(f"{text!r} is not one whole number. Of a reeving such as 4/2, give each figure as a fact")
    two_values = MistakeError(f"{text!r} could be a fraction or two values. Write one value, with decimals")
    if quantity.coherent in ("m/s", "rad/s") or strict in ("mm", "kW", "V"):
        raise two_values
    if above >= below:
        raise MistakeError(f"{text!r} is not a proper fraction. Put a space after the whole number, as in 1 1/4")
    if strict != "in" and above != 1 and not _is_usual_fraction(above, below):  # 5/20 t are two hooks
        raise two_values


def _is_usual_fraction(above: int, below: int) -> bool:
    return above < below and below in (2, 3, 4, 6, 8) and math.gcd(above, below) == 1


def _tidy(text: str) -> str:
    if text.isascii() and "`" not in text:
        return " ".join(text.replace("''", '"').split())
    text = re.sub("([¼-¾⅐-⅞])", r" \1", text.translate(_SIGNS))
    text = re.sub("([⁻⁰¹²³⁴-⁹]+)", r"^\1", text)
    text = re.sub(r"\^([⁰¹²³⁴-⁹]+[/⁄][₀-₉]+)", r" \1", text)  # a fraction set in small figures
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS).replace("⁄", "/").replace("''", '"')
    return " ".join(text.split())


def _without_compound(text: str) -> str:
    """Feet and inches as inches; degrees and minutes as degrees."""
    for pattern, smaller, steps in _COMPOUNDS:
        if match := pattern.fullmatch(text):
            sign, whole, rest = match[1], int(match[2]), read_number(match[3])
            if rest >= steps or re.fullmatch(r"\d{3}", match[3]):  # 1'000 groups digits
                break
            total = whole * steps + rest if smaller == "in" else whole + rest / steps
            return f"{sign}{total:.12e} {smaller}"
    return text


def _is_ambiguous(
    numeral: re.Match[str], strict: str, factor: float, quantity: Quantity, file_system: System | None
) -> bool:
    whole, mark, digits = numeral.groups()
    system = unit(strict).system or (file_system if quantity.coherent else None)
    if system == "us":  # 1.250 in is usual, but nobody pads pounds: 10.000 lbs came from Europe
        return mark == "." and digits.endswith("0") and strict in ("lb", "lbf", "psi")
    if quantity.noun == "whole number":
        return mark == "."
    if mark == ",":
        return True
    if abs(float(numeral[0])) * factor < quantity.small:
        return True
    # Nobody pads a decimal with a last zero; 27.701 kN is just a decimal.
    return bool(quantity.coherent) and (digits.endswith("0") or int(whole) < FINEST.get(strict, 0))


def _conversion(written: Unit, quantity: Quantity, text: str) -> float:
    wanted = unit(quantity.coherent)
    if written.angle == wanted.angle:
        if written.dimension == wanted.dimension:
            return written.factor
        if written.dimension.exponents[0] == 1 and written.dimension * unit("m/s^2").dimension == wanted.dimension:
            return written.factor * GRAVITY
    elif quantity.coherent == "rad/s" and written.dimension == wanted.dimension and not written.angle:
        return written.factor * math.tau  # 1480 1/min counts turns, not radians
    if quantity.coherent == "kg" and written.dimension == unit("N").dimension:
        return written.factor / GRAVITY  # a weight for a mass
    found = describe(written.dimension) if written.dimension != wanted.dimension else "in another sort of unit"
    example = (
        f". Use, for example, {' or '.join(dict.fromkeys((quantity.us, quantity.si)))}" if quantity.coherent else ""
    )
    raise MistakeError(f"{text!r} is {found}, but {with_article(quantity.noun)} is needed{example}")
