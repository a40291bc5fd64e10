import math
from contextlib import suppress

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hoistwise.facts.errors import MistakeError
from hoistwise.facts.measures import read_measure
from hoistwise.facts.quantities import QUANTITIES
from hoistwise.facts.units import ATOMS

INCH, POUND, G = 0.0254, 0.45359237 * 9.80665, 9.80665
RPM = math.tau / 60

READINGS = {
    "length": {
        0.875 * INCH: [
            '7/8"',
            "⅞ in",
            "7/8in",
            "7⁄8″",
            ".875 in.",
            "0,875 in",
            "7/8''",
            "7/8 Inches",
            "22.225 mm",
            "Ø22.225 mm",
            '7/8" dia.',
        ],
        1.25 * INCH: ["1 1/4 in", "1-1/4 in", "1¼”", "1 ¼ IN", "1.250 in", "1\u00a01/4 in", "1¹⁄₄ in"],
        30.5 * INCH: ["2'-6 1/2\"", "2 ft 6.5 in", "2’ 6½”", "2ft-6 1/2in", "2 feet 6 1/2 inches", "2'6.5"],
        1.5: ["1,5 m", "1500 MM", "1 500 mm", "150cm", "1.5 metres", "1'500 mm", "1.5e3 mm", "1,50 m", "1.5000 m"],
    },
    "force": {
        10000 * POUND: ["10,000 lbs", "10 kips", "10 000 lb", "5 short tons", "5 short_ton", "10000#", "1e4 LBF"],
        5000 * G: [
            "5 t",
            "5 tonnes",
            "5 mt",
            "5 metric tons",
            "5000 KG",
            "5 000 kgf",
            "5.000,0 kg",
            "5,000.0 kg",
            "5 tons (metric)",
        ],
        1.5e6: ["1,500,000 N", "1.500.000 N", "1.5 MN", "1500 KN", "1.5 x 10^6 N", "1,5·10⁶ N"],
        27701: ["27.701 kN"],
    },
    "moment": {
        3500: ["3,5 kNm", "3 500 Nm", "3500 N·m", "3.5 kN-m", "3500 N m", "3.5 KNM", "3500 N.m"],
        12 * POUND * INCH: ["12 in-lb", "1 ft-lbs", "12 inch-pounds", "1 lbf*ft", "1 ft.lb.", "12 in lbs", "1 ftlb"],
    },
    "stress": {
        62e6: ["62 N/mm²", "62 N/mm2", "62 mpa", "62 MPa", "6.2 kN/cm^2", "620 bar", "62 N / mm**2"],
        9000 * POUND / INCH**2: ["9 ksi", "9,000 PSI", "9000 lb/sq in", "9000 pounds per square inch", "9000 p.s.i."],
        G * 1e4: ["1 kg/cm2", "1 kp/cm²"],
    },
    "rotational_speed": {
        1480 * RPM: ["1480 rpm", "1480 1/min", "1480/min", "1480 min⁻¹", "1480 U/min", "1480 r.p.m.", "1480 tr/mn"]
    },
    "rotary_inertia": {0.45359237 * (12 * INCH) ** 2: ["1 lbft2", "1 lb-ft²"]},
    "mass": {2000 * 0.45359237: ["1 short_ton", "2000 lbf"]},
    "speed": {12 * 12 * INCH / 60: ["12 fpm", "12 ft/min", "12 feet per minute", "0.2 ft/sec", "12 FT/MIN."]},
    "power": {24 * 550 * 12 * INCH * POUND: ["24 HP", "24 h.p.", "24 horse-power"], 11e3: ["11 kw", "11 KW"]},
    "per_length": {4 / INCH: ["4 /in", "4/in", "4 DP", "4 per inch", "4 1/in"]},
    "angle": {math.radians(17.5): ["17.5°", "17°30'", "17,5 degrees"]},
    "number": {0.75: ["0.75", "0,75", "75 %", "3/4", "0,750"], 126: ["126:1", "126 to 1"], 10: ["010"], 1.5: ["1.500"]},
    "count": {200000: ["200,000", "200 000", "2e5"]},
}


@pytest.mark.parametrize(
    ("quantity", "value", "text"),
    [
        (quantity, value, text)
        for quantity, values in READINGS.items()
        for value, texts in values.items()
        for text in texts
    ],
)
def test_a_value_is_read_as_it_was_meant(quantity, value, text):
    assert read_measure(text, QUANTITIES[quantity]).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("quantity", "text", "words"),
    [
        ("force", "20 tons", ["short_ton", "tonne", "long_ton"]),
        ("force", "20 T", ["short_ton", "tonne"]),
        ("force", "12.500 kg", ["12.5 kg", "12500 kg"]),
        ("force", "5.625 kg", ["5.6250 kg", "5625 kg"]),
        ("force", "10,00 lbf", ["comma"]),
        ("force", "20", ["no unit", "20 kN"]),
        ("length", "1,500 m", ["1.5 m", "1500 m"]),
        ("length", "30 lb", ["length"]),
        ("length", "10-12 ft", ["one number"]),
        ("length", "2 ft 14 in", []),
        ("length", "1 5/4 in", ["fraction"]),
        ("length", "1/0 in", ["fraction"]),
        ("length", "1 m 20", []),
        ("length", "nan m", ["number"]),
        ("power", "5 mw", ["megawatts", "milliwatts"]),
        ("power", "5 mW", ["megawatts", "milliwatts"]),
        ("rotational_speed", "1,480 rpm", ["1.48 rpm", "1480 rpm"]),
        ("rotational_speed", "50 Hz", ["unknown unit"]),
        ("number", "30 deg", ["number"]),
        ("number", "1:30", ["one number"]),
        ("angle", "30", ["no unit"]),
        ("angle", "20 grad", ["360", "400"]),
        ("length", "11/4 in", ["1 1/4"]),
        ("length", "20/22 mm", ["two values"]),
        ("length", "2 m 50 cm", ["one number"]),
        ("speed", "5/20 m/min", ["two values"]),
        ("count", "4/2", ["reeving"]),
        ("force", "10.000 lbs", ["10 lbs", "10000 lbs"]),
        ("force", "2.345 N", ["2345 N"]),
        ("force", "10 k", ["kips"]),
        ("rotational_speed", "1.475 rpm", ["1475 rpm"]),
        ("rotational_speed", "1.455 1/min", ["1455 1/min"]),
    ],
)
def test_a_doubtful_value_is_refused_with_its_cause(quantity, text, words):
    with pytest.raises(MistakeError) as error:
        read_measure(text, QUANTITIES[quantity])
    assert all(word in str(error.value) for word in words), error.value


def test_in_a_us_file_a_comma_groups_thousands_with_any_unit():
    assert read_measure("1,480 rpm", QUANTITIES["rotational_speed"], "us").value == pytest.approx(1480 * RPM)


PIECES = [
    "1",
    "20",
    "500",
    "0",
    ",",
    ".",
    " ",
    "/",
    "-",
    "'",
    '"',
    "e",
    "^",
    "*",
    "²",
    "½",
    "in",
    "ft",
    "kg",
    "N",
    "m",
    "°",
]


@settings(max_examples=400)
@given(
    st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join),
    st.sampled_from(list(QUANTITIES)),
)
def test_any_text_gives_a_number_or_a_clear_error(text, quantity):
    with suppress(MistakeError):
        assert not math.isnan(read_measure(text, QUANTITIES[quantity]).value)


IN_PINT = {
    "short_ton": "short_ton_force", "long_ton": "long_ton_force", "tf": "metric_ton_force", "PS": "metric_horsepower",
    "degC": "delta_degC", "degF": "delta_degF", "rev": "turn", "%": "percent", "cmil": "circular_mil", "h": "hour",
}  # fmt: skip


def test_every_unit_is_what_pint_defines():
    registry = pint.UnitRegistry()
    for name, atom in ATOMS.items():
        defined = registry.Quantity(1, IN_PINT.get(name, name)).to_base_units()
        bases = ("[mass]", "[length]", "[time]", "[current]", "[temperature]")
        assert atom.factor == pytest.approx(defined.magnitude, rel=1e-12), name
        assert atom.dimension.exponents == tuple(defined.dimensionality[base] for base in bases), name


def test_a_load_without_a_unit_is_offered_tonnes_first():
    with pytest.raises(MistakeError, match="10 t or 10 lbf or 10 kN"):
        read_measure("10", QUANTITIES["force"])
