"""Units as the trade spells them, turned into their strict spelling."""

import re
from contextlib import suppress
from functools import lru_cache

from hoistwise.facts.errors import MistakeError, suggestion
from hoistwise.facts.units import ATOMS, unit

# The strict spelling, then the others in small letters. A plural s is dropped before these are tried.
_SPELLINGS = {
    "mm": "millimetre millimeter",
    "cm": "centimetre centimeter",
    "m": "metre meter mtr",
    "in": 'inch inche "',
    "ft": "foot feet '",
    "yd": "yard",
    "s": "sec second",
    "min": "minute",
    "h": "hr hour",
    "year": "yr",
    "deg": "degree °",
    "rad": "radian",
    "rev": "r u tr omw giri revolution turn",
    "rpm": "upm",
    "%": "percent",
    "kg": "kilo kilogram kilogramme",
    "t": "tonne tonnen mt te metricton metrictonne",
    "lb": "pound lbm #",
    "N": "newton",
    "kN": "kilonewton",
    "kgf": "kp",
    "tf": "tonnef tonneforce",
    "lbf": "poundforce",
    "kip": "klbf klb kipf",
    "short_ton": "shortton uston netton",
    "long_ton": "longton grosston imperialton ukton",
    "psi": "psig",
    "ksi": "kpsi",
    "W": "watt",
    "kW": "kilowatt",
    "hp": "horsepower bhp",
    "PS": "cv ch pk",
    "A": "amp ampere",
    "V": "volt",
    "degC": "°c",
    "degF": "°f",
    "N*m": "nm",
    "kN*m": "knm",
    "daN*m": "danm",
    "N*mm": "nmm",
    "kN*mm": "knmm",
    "N*cm": "ncm",
    "kN*cm": "kncm",
    "kgf*m": "kgfm kpm mkp",
    "kg*m": "kgm mkg",
    "kg*cm": "kgcm",
    "t*m": "tm",
    "lbf*in": "inlb lbin inlbf lbfin",
    "lbf*ft": "ftlb lbft ftlbf lbfft",
    "lbf/ft^2": "psf",
    "lbf/ft": "plf",
    "kip/ft": "klf",
    "ft/min": "fpm",
    "ft/s": "fps",
    "in/min": "ipm",
    "m/min": "mpm",
    "m/s": "mps",
    "mile/h": "mph",
    "km/h": "kph kmh",
    "rev/s": "rps",
    "/in": "dp tpi",
}
SPELLINGS = {name.lower(): name for name in ATOMS} | {
    other: strict for strict, others in _SPELLINGS.items() for other in others.split()
}

_TONS = "short_ton (2000 lb), tonne (1000 kg) or long_ton (2240 lb)"
AMBIGUOUS = {
    "ton": _TONS,
    "tonf": _TONS,
    "t": _TONS,  # written T; a small t is the tonne
    "tn": _TONS,
    "grad": "deg (360 to a turn) or a grade (400 to a turn)",
    "mw": "MW (megawatts) or mW (milliwatts)",
    "mn": "MN (meganewtons) or mN (millinewtons)",
    "mnm": "MN*m (meganewton metres) or mN*m (millinewton metres)",
}
_PHRASES = (
    (r"\bu\.s\.? ?", "us "),
    (r"\b(tons?) \(?(short|us|long|metric)\b\)?", r"\2 \1"),
    (r"/ ?mn\b", "/min"),
    (r"^k n\b", "kN"),
    (r"\bdeg(?:ree)?s?\.? ([cf])\b", r"deg\1"),
    (r"\b(?:cycles|starts|lifts)\b", ""),
    (r"\b(lb|kg)[ .-]f\b", r"\1f"),
    (r"\blb-?(ft|in)\^?2\b", r"lb \1^2"),  # an inertia, where lbft alone is a moment
    (r"\b(short|us|net|long|gross|imperial|uk|metric)[ _-](?=ton)", r"\1"),
    (r"\b(pound|tonne)s?[ -](force)", r"\1\2"),
    (r"\b(horse)[ -](power)", r"\1\2"),
    (r"\b(\w)\.(\w)\.(?:(\w)\.?)?$", r"\1\2\3"),  # r.p.m.
    (r"^h\.p$", "hp"),
    (r"\bper cent\b", "%"),
    (r"\b(?:sq|square)\b\.? ?([a-z]+)", r"\1^2"),
    (r"\bsq(in|ft|mm|m)\b", r"\1^2"),
    (r"\b(?:cu|cubic)\b\.? ?([a-z]+)", r"\1^3"),
    (r"\bper\b|\ba(?= (?:minute|second|hour))", "/"),
    (r"(?<=[a-z])\.?(?:\*\*|\^)?(-?\d)\b", r"^\1"),
)


@lru_cache(maxsize=1024)
def strict_spelling(written: str) -> str:
    """`ft-lbs` -> `ft*lb`, `N/mm2` -> `N/mm^2`, `KN` -> `kN`."""
    with suppress(MistakeError):
        unit(written)
        return written  # most are strict already
    text = written
    for pattern, replacement in _PHRASES:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    above, *below = re.sub(r"^1 ?(?=/)", "", text).split("/")
    terms = [_term(word, "*") for word in _words(above)]
    for part in below:
        terms += [_term(word, "/") for word in _words(part)] or ["/"]
    return "".join(terms).removeprefix("*")


def _words(part: str) -> list[str]:
    return re.findall(r"[^\s*.()^-]+(?:\^-?\d+)?|\^", part)


def _term(word: str, operator: str) -> str:
    name, caret, power = word.partition("^")
    strict = name if name in ATOMS else "MN*m" if name == "MNm" else _respell(name)
    if operator == "/" and not strict.isidentifier():
        raise MistakeError(f"cannot divide by {name!r}: write its parts out")
    return f"{'' if strict.startswith('/') else operator}{strict}{caret}{power}"


def _respell(name: str) -> str:
    small = name.lower()
    for candidate in (small, small.removesuffix("s") if len(small) > 2 else small):
        if candidate in AMBIGUOUS:
            raise MistakeError(f"{name!r} could be {AMBIGUOUS[candidate]}. Write the one that you mean")
        if candidate in SPELLINGS:
            return SPELLINGS[candidate]
    # Among names of a letter or two, the nearest is no likelier than any other.
    raise MistakeError(f"unknown unit {name!r}.{suggestion(name, [each for each in SPELLINGS if len(each) > 3])}")
