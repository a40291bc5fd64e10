"""Numbers as people write them: fractions, digit groups and decimal commas."""

import re

from hoistwise.facts.errors import MistakeError

_FRACTION = r"(?:\d{1,9}(?: ?- ?| ))?\d{1,9} ?/ ?\d{1,9}"
_DIGITS = r"(?:\d{1,3}(?:[ '_]\d{3})+(?![\d/])(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
_EXPONENT = r"[eE][-+]?\d{1,3}| ?[x*] ?10\^[-+]?\d{1,2}"
NUMERAL = rf"[-+]?(?:{_FRACTION}|{_DIGITS}(?:{_EXPONENT})?)"

# 1,500 and 12.500: a thousand times apart, by who wrote them.
TWO_WAYS = re.compile(r"[-+]?([1-9]\d{0,2})([.,])(\d{3})")
_PLAIN = re.compile(r"\d+(?:\.\d+)?", re.ASCII)  # as most are
_DECIMAL_COMMA = re.compile(r"[-+]?(?:0,\d+|[\d. ]*\d,(?:\d\d?|\d{4,}))(?![\d,.])")


def has_decimal_comma(text: str) -> bool:
    """Whether it starts with a number whose comma can only mark decimals."""
    return "," in text and bool(_DECIMAL_COMMA.match(text))


def leading_two_ways(text: str) -> re.Match[str] | None:
    """The number that it starts with, if that is one of TWO_WAYS."""
    match = TWO_WAYS.match(text)
    return None if not match or re.match(r"[\d.,]|[eE][-+\d]", text[match.end() :]) else match


def read_number(text: str) -> float:
    """A number or a fraction, where a point marks decimals and a comma has no place."""
    if _PLAIN.fullmatch(text):
        return float(text)
    if not re.fullmatch(NUMERAL, text, re.ASCII) or "," in text or text.count(".") > 1:
        raise MistakeError(f"{text!r} is not a number")
    if "/" not in text:
        return float(re.sub(r"[ '_]", "", re.sub(r"[x*] ?10\^", "e", text)))
    *whole, numerator, denominator = map(int, re.findall(r"\d+", text))
    if not denominator or (whole and numerator >= denominator):
        raise MistakeError(f"{text!r} is not a proper fraction")
    return (sum(whole) + numerator / denominator) * (-1 if text.startswith("-") else 1)


def with_point(text: str, *, decimal_comma: bool) -> str:
    """Take out the marks that group digits, and make the decimal mark a point.

    A lone comma is a decimal mark where `decimal_comma` is set. The caller has dealt with TWO_WAYS.
    """
    if "," not in text and text.count(".") < 2:
        return text
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text):
        return text.replace(",", "")
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}((\.\d{3}){2,}|(\.\d{3})+,\d+)", text):
        return text.replace(".", "").replace(",", ".")
    if "," in text and not decimal_comma and not re.match(r"[-+]?0?,", text):
        raise MistakeError(f"with US units a comma groups thousands, so {text} is unclear. Mark decimals with a point")
    return text.replace(",", ".")


def two_readings(match: re.Match[str], spelling: str) -> MistakeError:
    whole, _, digits = match.groups()
    decimals = digits.rstrip("0") if digits.endswith("0") else f"{digits}0"
    small, large = (f"{number} {spelling}".strip() for number in (f"{whole}.{decimals}".rstrip("."), whole + digits))
    return MistakeError(f"{f'{match[0]} {spelling}'.strip()} could be {small} or {large}. Write the one that you mean")
