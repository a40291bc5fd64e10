"""A checker with a calculator, who has only the printed page. It shares no code with what printed it."""

import math
import re

from hoistwise.facts.units import unit

PROGRAM_TEXT = re.compile(
    r"[A-Za-z0-9]_[A-Za-z0-9]|[\[\]\"?]|==|!=|<=|>=|\*|\b(?:is|=) (?:yes|no)\b(?! \w)|\botherwise \d|\bsolver\b"
    r"|\b(?!(?:min|max|sin|cos|tan|arc\w+|exp|ln|log₁₀)\()[a-z]{2,}\("
)
IMPERIAL = re.compile(r"\d[ \u00a0](?:lbf?|kips?|[pk]si|ft|hp|short tons?|in)\b(?! [a-z]{2})")
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
SPELLINGS = {"short ton": "short_ton", "kips": "kip", "kNm": "kN*m", "Nm": "N*m"}
UNIT = r"short ton|/?[A-Za-z%]+[⁻⁰-⁹¹²³]*(?:[·/][A-Za-z]+[⁻⁰-⁹¹²³]*)*"
FIGURE = re.compile(rf"(−?)(?:(\d+) (?=\d+/))?([\d ,.]*\d(?:e[-+]?\d+)?)(?:/(\d+))?(?: ({UNIT}))?")
SIGNS = {"×": "*", "·": "*", "−": "-", "≤": "<=", "≥": ">=", "=": "==", "≠": "!=", "π": "pi", "√": "sqrt", "∛": "cbrt"}
WORDS = {
    "the remainder of ": "",
    " over ": "%",
    "the highest common factor of ": "Factors()@",
    " and ": "@",
    "a whole number": "1",
    "a multiple of ": "",
    ", rounded up to ": "|Rounding(ceil)|",
    ", rounded down to ": "|Rounding(floor)|",
    ", rounded to ": "|Rounding(round)|",
    "; ": ",",
    "log₁₀": "log10",
}


class Rounding:
    def __init__(self, way):
        self.way = way

    def __ror__(self, value):
        self.value = value
        return self

    def __or__(self, step):
        return self.way(round(self.value / step, 7)) * step


class Factors:
    first = None

    def __matmul__(self, value):
        if self.first is None:
            self.first = value
            return self
        return math.gcd(int(self.first), int(value))


KEYS = vars(math) | {"ln": math.log, "Rounding": Rounding, "Factors": Factors}
KEYS |= {f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")}


def keyed(box):
    """As Python, with each figure in SI."""
    inner = [keyed(each) for each in box.inner]
    match box.sort:
        case "fraction":
            return f"(({inner[0]})/({inner[1]}))"
        case "power":
            return f"{inner[0]}**({inner[1]})"
        case "root":
            return f"{'cbrt' if box.text else 'sqrt'}({inner[0]})"
        case "fence":
            return f"{'abs' if box.text == '||' else ''}({inner[0]})"
    text = box.text.replace("\u00a0", " ")
    if box.inner or not (figure := FIGURE.fullmatch(text)):
        return "".join(inner) or SIGNS.get(text, WORDS.get(text, text))
    sign, whole, digits, divisor, spelling = figure.groups("")
    spelling = re.sub("[⁻⁰-⁹¹²³]+", lambda power: "^" + power[0].translate(RAISED), SPELLINGS.get(spelling, spelling))
    value = float(whole or 0) + float(re.sub("[ ,]", "", digits)) / float(divisor or 1)
    text = repr(value * unit(spelling.replace("·", "*")).factor)
    return f"-{text}" if sign else text


def worked_out(boxes):
    return _evaluated("".join(map(keyed, boxes)))


def _evaluated(text):
    return eval(re.sub(r"(?<![)\w])\|(?!Round)(.*?)\|", r"abs(\1)", text), KEYS)


def split(line, *marks):
    forms = [[]]
    for box in (box for piece in line for box in piece.inner):
        if box.text in marks and not box.inner:
            forms.append([])
        else:
            forms[-1].append(box)
    return forms


def slips(step, *, is_check):
    """Where the printed numbers of a step do not give its printed result."""
    for line in step.lines if step.status != "undetermined" else ():
        try:
            if is_check:
                *_, numbers, _ = split(line, ":  ", "  holds", "  does not hold")
                is_right = _holds("".join(map(keyed, numbers))) == (line[-1].inner[-1].text == "  holds")
            else:
                _, *forms = split(line, "=")
                *numbers, result = map(worked_out, forms[1:] if forms[2:] or _has_names(forms[0]) else forms)
                is_right = all(math.isclose(each, result, rel_tol=2e-3, abs_tol=1e-12) for each in numbers)
        except (SyntaxError, NameError, TypeError, ValueError, ArithmeticError) as error:
            yield f"{error!r}: {plain(line)}"
        else:
            yield from [] if is_right else [plain(line)]


def _has_names(boxes):
    return any(box.sort == "symbol" or box.text[:1].isalpha() or _has_names(box.inner) for box in boxes)


def _holds(text):
    first, *rest = re.split(r"(<=|>=|==|!=|<|>)", text)
    sides = [f"{_evaluated(each):.9g}" for each in (first, *rest[1::2])]
    return eval(sides[0] + "".join(sign + side for sign, side in zip(rest[::2], sides[1:], strict=True)))


def plain(line):
    return "".join(map(_spoken, line))


def _spoken(box):
    inner = [_spoken(each) for each in box.inner]
    shapes = {"fraction": "({})/({})", "power": "{}^({})", "root": "√({})", "fence": "({})"}
    return (
        shapes[box.sort].format(*inner)
        if box.sort in shapes
        else box.plain
        if box.sort == "index"
        else "".join(inner) or box.plain
    )


def steps_of(book):
    """Each with whether it is a check."""
    for sheet in book.sheets:
        yield from ((step, False) for step in (*sheet.data, *sheet.steps))
        yield from ((step, True) for step in sheet.checks)


def working_of(step):
    return [*map(plain, step.lines), *(name for _, name in step.legend), *step.remarks]
