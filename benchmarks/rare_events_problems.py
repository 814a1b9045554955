"""The problems on which small probabilities are judged. Failure is g < 0, and both Quadrat and NumPy can read each g.

STANDARD are the 26 reliability problems that otbenchmark (https://github.com/mbaudin47/otbenchmark) collects. Their
probabilities were computed anew, since its own are off by up to 7%. HARDER have many inputs, many regions or a region
that nothing points to. HELD_BACK, at the end of this file, are only ever measured: a change to a method must not be
chosen by its figures on those.
"""

import functools
import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from types import CodeType
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.special import log_ndtr, ndtr

Values: TypeAlias = NDArray[np.float64]


def extreme(pairwise: Any) -> Callable[..., Any]:
    """Returns Quadrat's min or max, which reduces one sample and goes element by element through several arguments."""
    return lambda *values: functools.reduce(pairwise, values if len(values) > 1 else values[0])


FUNCTIONS = {"exp": np.exp, "log": np.log, "sqrt": np.sqrt, "sin": np.sin, "abs": np.abs, "where": np.where, "pi": math.pi,
             "min": extreme(np.minimum), "max": extreme(np.maximum), "sum": lambda sample: sample.sum(axis=0)}


@dataclass(frozen=True)
class Input:
    """A distribution, as a study file writes it and as a function of a normal score that keeps its digits in both tails."""

    toml: str
    at_score: Callable[[Values], Any]
    count: int = 1


def normal(mean: float, sd: float) -> Input:
    return Input(f'dist = "normal", mean = {mean}, sd = {sd}', lambda z: mean + sd * z)


def lognormal(mean: float, sd: float) -> Input:
    sdlog = math.sqrt(math.log1p((sd / mean) ** 2))
    return Input(f'dist = "lognormal", mean = {mean}, sd = {sd}', lambda z: mean * np.exp(sdlog * z - sdlog**2 / 2))


def uniform(low: float, high: float) -> Input:
    return Input(f'dist = "uniform", min = {low}, max = {high}', lambda z: low + (high - low) * ndtr(z))


def gumbel(mean: float, sd: float) -> Input:
    scale = sd * math.sqrt(6) / math.pi
    location = mean - float(np.euler_gamma) * scale
    return Input(f'dist = "gumbel", location = {location}, scale = {scale}', lambda z: location - scale * np.log(-log_ndtr(z)))


def weibull(shape: float, scale: float) -> Input:
    return Input(f'dist = "weibull", shape = {shape}, scale = {scale}', lambda z: scale * (-log_ndtr(-z)) ** (1 / shape))


def sample(each: Input, count: int) -> Input:
    return replace(each, toml=f"{each.toml}, count = {count}", count=count)


def numbered(*inputs: Input) -> dict[str, Input]:
    return {f"x{number}": each for number, each in enumerate(inputs, 1)}


@dataclass(frozen=True)
class Problem:
    name: str
    probability: float
    source: str
    inputs: dict[str, Input]
    formula: str

    @property
    def dimension(self) -> int:
        return sum(each.count for each in self.inputs.values())

    @functools.cached_property
    def code(self) -> CodeType:
        code: CodeType = compile(re.sub(r"\bif\(", "where(", self.formula).replace("^", "**"), self.name, "eval")
        return code

    def values(self, scores: Values) -> dict[str, Values]:
        """Returns the inputs' values at points of standard normal space, which are the rows of the scores."""
        values, first = {}, 0
        for name, each in self.inputs.items():
            values[name] = each.at_score(scores[:, first] if each.count == 1 else scores[:, first:first + each.count].T)
            first += each.count
        return values

    def at(self, values: dict[str, Values]) -> Values:
        return np.asarray(eval(self.code, FUNCTIONS, values), dtype=float)

    def g(self, scores: Values) -> Values:
        return self.at(self.values(scores))

    def study(self, black_box: bool) -> str:
        """Returns a study file. Its output is g, or y if the formula is hidden in a model."""
        inputs = "".join(f"{name} = {{ {each.toml} }}\n" for name, each in self.inputs.items())
        output = '[model]\nintegrand = "formula"\ny' if black_box else "[outputs]\ng"
        return f'[inputs]\n{inputs}\n{output} = "{self.formula}"\n'


EXACT = "closed form"
QUADRATURE = "quadrature in one dimension, the rest in closed form"
CONDITIONED = "one input exactly, the rest by scrambled Sobol' points"

Z = normal(0, 1)
TWO = numbered(Z, Z)
EXPONENTIAL = Input('dist = "exponential", rate = 1', lambda z: -log_ndtr(-z))

STANDARD = [
    Problem("RP8", 7.897938e-04, "convolution on a grid", numbered(*[lognormal(120, 12)] * 4, lognormal(50, 10), lognormal(40, 8)),
            "x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6"),
    Problem("RP14", 7.728496e-04, CONDITIONED, numbered(uniform(70, 80), normal(39, 0.1), gumbel(1500, 350), normal(400, 0.1), normal(250000, 35000)),
            "x1 - 32/(pi*x2^3) * sqrt((x3*x4/4)^2 + x5^2)"),
    Problem("RP22", 4.207306e-03, QUADRATURE, TWO, "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2"),
    Problem("RP24", 2.859946e-03, QUADRATURE, numbered(normal(10, 3), normal(10, 3)), "2.5 - 0.2357*(x1 - x2) + 0.00463*(x1 + x2 - 20)^4"),
    Problem("RP25", 4.148566e-05, QUADRATURE, TWO, "max(x1^2 - 8*x2 + 16, 32 - 16*x1 + x2)"),
    Problem("RP28", 1.453295e-07, QUADRATURE, numbered(normal(78064, 11710), normal(0.0104, 0.00156)), "x1*x2 - 146.14"),
    Problem("RP31", 3.226681e-03, QUADRATURE, TWO, "2 - x2 + 256*x1^4"),
    Problem("RP33", 2.575598e-03, QUADRATURE, numbered(Z, Z, Z), "min(3*sqrt(3) - x1 - x2 - x3, 3 - x3)"),
    Problem("RP35", 3.478946e-03, QUADRATURE, TWO, "min(2 - x2 + exp(-0.1*x1^2) + (0.2*x1)^4, 4.5 - x1*x2)"),
    Problem("RP38", 8.050515e-03, CONDITIONED,
            numbered(normal(350, 35), normal(50.8, 5.08), normal(3.81, 0.381), normal(173, 17.3), normal(9.38, 0.938), normal(33.1, 3.31),
                     normal(0.036, 0.0036)),
            "155900 - x1*x2^3/(2*x3^3) * (x4^2 - 4*x5*x6*x7^2 + x4*(x6 + 4*x5 + 2*x6*x7)) / (x4*x5*(x4 + x6 + 2*x6*x7))"),
    Problem("RP53", 3.132049e-02, QUADRATURE, numbered(normal(1.5, 1), normal(2.5, 1)), "sin(2.5*x1) + 2 - (x1^2 + 4)*(x2 - 1)/20"),
    Problem("RP54", 9.906031e-04, EXACT, {"x": sample(EXPONENTIAL, 20)}, "sum(x) - 8.951"),
    Problem("RP55", 5.600144e-01, EXACT, numbered(uniform(-1, 1), uniform(-1, 1)),
            "min(0.2 + 0.6*(x1 - x2)^4 - abs(x1 - x2)/sqrt(2), 5/sqrt(2) - 2.2 - abs(x1 - x2))"),
    Problem("RP57", 2.823751e-02, QUADRATURE, TWO, "min(max(3 - x1^2 + x2^3, 2 - x1 - 8*x2), (x1 + 3)^2 + (x2 + 3)^2 - 4)"),
    Problem("RP60", 4.483970e-02, QUADRATURE,
            numbered(lognormal(2200, 220), lognormal(2100, 210), lognormal(2300, 230), lognormal(2000, 200), lognormal(1200, 480)),
            "min(x1 - x5, max(min(x2, x3, x4) - x5/2, x4 - x5, min(x2, x3) - x5))"),
    Problem("RP63", 3.769436e-04, QUADRATURE, {"x1": Z, "z": sample(Z, 99)}, "0.1*sum(z^2) - 4.5 - x1"),
    Problem("RP75", 9.819299e-03, QUADRATURE, TWO, "3 - x1*x2"),
    Problem("RP77", 2.690844e-07, QUADRATURE, numbered(normal(10, 0.5), Z, normal(4, 1)), "if(x3 <= 5, x1 - x2 - x3, x3 - x2)"),
    Problem("RP89", 5.471281e-03, QUADRATURE, TWO, "min(8 - x1^2 - x2, 6 - x1/5 - x2)"),
    Problem("RP91", 7.002517e-04, CONDITIONED, numbered(normal(0.07433, 0.005), normal(0.1, 0.01), normal(13, 60), normal(4751, 48), normal(-684, 11)),
            "min(0.847 + 0.96*x2 + 0.986*x3 - 0.216*x4 + 0.077*x2^2 + 0.11*x3^2 + 7/378*x4^2 - x2*x3 - 0.106*x2*x4 - 0.11*x3*x4, "
            "84000*x1/sqrt(x3^2 + x4^2 - x3*x4 + 3*x5^2) - 1, 84000*x1/abs(x4) - 1)"),
    Problem("RP107", 2.866516e-07, EXACT, {"x": sample(Z, 10)}, "5*sqrt(10) - sum(x)"),
    Problem("RP110", 3.195788e-05, EXACT, TWO, "min(if(x1 <= 3.5, 0.85 - 0.1*x1, 4 - x1), if(x2 <= 2, 2.3 - x2, 0.5 - 0.1*x2))"),
    Problem("RP111", 8.035086e-07, QUADRATURE, TWO, "12.5 - abs(x1*x2)"),
    Problem("four-branch", 2.222795e-03, QUADRATURE, TWO, "min(3 + 0.1*(x1 - x2)^2 - abs(x1 + x2)/sqrt(2), 7/sqrt(2) - abs(x1 - x2))"),
    Problem("R-S", 7.864960e-02, EXACT, {"R": normal(4, 1), "S": normal(2, 1)}, "R - S"),
    Problem("axial-beam", 2.919819e-02, QUADRATURE, {"R": lognormal(300, 30), "F": normal(75000, 5000)}, "R - F/(100*pi)"),
]

HARDER = [
    Problem("plane100", 3.397673e-06, EXACT, {"x": sample(Z, 100)}, "exp(4.5 - sum(x)/10) - 1"),
    Problem("two-sided20", 6.334248e-05, EXACT, {"x": sample(Z, 20)}, "4 - abs(sum(x))/sqrt(20)"),
    Problem("two-sided100", 6.334248e-05, EXACT, {"x": sample(Z, 100)}, "4 - abs(sum(x))/10"),
    Problem("series10", 1.334495e-04, EXACT, {"x": sample(Z, 10)}, "4.2 - max(x)"),
    Problem("series30", 4.002950e-04, EXACT, {"x": sample(Z, 30)}, "4.2 - max(x)"),
    Problem("parallel5", 8.499388e-06, EXACT, {"x": sample(Z, 5)}, "1.3 - min(x)"),
    Problem("shell10", 1.921219e-05, EXACT, {"x": sample(Z, 10)}, "6.3 - sqrt(sum(x^2))"),
    Problem("expsum50", 5.741299e-05, EXACT, {"x": sample(EXPONENTIAL, 50)}, "1/sum(x) - 1/82"),
    Problem("ripple12", 7.233186e-05, QUADRATURE, {"a": Z, "x": sample(Z, 11)}, "exp(0.3*(4 + 0.5*sin(3*a) - sum(x)/sqrt(11))) - 1"),
    Problem("hidden6", 6.334148e-05, EXACT, {"a": Z, "x": sample(Z, 5)}, "if(a > 4, -1, 4 - sum(x)/sqrt(5))"),
    Problem("hidden50", 6.334148e-05, EXACT, {"a": Z, "x": sample(Z, 49)}, "if(a > 4, -1, 4 - sum(x)/7)"),
    Problem("passfail3", 3.167124e-05, EXACT, {"x": sample(Z, 3)}, "if(sum(x)/sqrt(3) > 4, -1, 1)"),
    Problem("deep4", 1.279813e-12, EXACT, {"x": sample(Z, 4)}, "exp(7 - sum(x)/2) - 1"),
]

# Whoever tunes a method should stop reading here. The numbers below are plausible, but belong to no real structure.
# In each problem g falls as the first input rises. rare_events_truth.py relies on that to compute the probabilities.

BLADE_ANGLES = [2 * math.pi * blade / 16 for blade in range(16)]


def weighted(weights: list[float]) -> str:
    """Returns the formula of a weighted sum of x1, x2 and so on."""
    return " + ".join(f"{weight:.4f}*x{number}" for number, weight in enumerate(weights, 1)).replace("+ -", "- ")


HELD_BACK = [
    # The tide and the run-up of waves overtop a dike.
    Problem("dike", 9.53279e-03, CONDITIONED, {"level": gumbel(2.6, 0.35), "wind": weibull(2.1, 11)},
            "5.35 - level - 0.0022*wind^2 - 0.035*wind*sqrt(level)"),
    # A crack in a brittle plate grows when its stress intensity passes the toughness.
    Problem("fracture", 1.34982e-05, CONDITIONED, {"stress": gumbel(140, 22), "crack": lognormal(0.004, 0.0018), "toughness": weibull(4, 90)},
            "20 + toughness - 1.12*stress*sqrt(pi*crack)"),
    # A weld fails by Miner's rule, on an S-N curve whose slope is uncertain.
    Problem("weld", 9.05083e-06, CONDITIONED,
            {"stress": gumbel(32, 4), "damage": lognormal(1, 0.3), "life": lognormal(5e6, 2e6), "slope": uniform(2.8, 3.6)},
            "damage - 4e6/life*(stress/80)^slope"),
    # Three brittle wires share a load, and those that are left take over from one that breaks.
    Problem("wires", 6.05423e-05, CONDITIONED, {"load": gumbel(100, 15), "a": weibull(9, 100), "b": weibull(9, 100), "c": weibull(9, 100)},
            "max(3*min(a, b, c), 2*max(min(a, b), min(a, c), min(b, c)), max(a, b, c)) - load"),
    # A machine on springs runs below its resonance, and must not move too far.
    Problem("mount", 1.57571e-03, CONDITIONED,
            {"force": gumbel(900, 150), "mass": lognormal(200, 16), "spring": lognormal(8e5, 9e4), "damping": lognormal(0.06, 0.018),
             "speed": uniform(38, 48)},
            "0.0065 - force/sqrt((spring - mass*speed^2)^2 + 4*damping^2*spring*mass*speed^2)"),
    # A shrink fit slips if it is too loose, and its hub yields if it is too tight.
    Problem("shrink-fit", 1.28066e-08, "quadrature in three dimensions",
            {"torque": gumbel(330, 44), "overlap": normal(60, 4), "friction": lognormal(0.15, 0.018), "warmth": uniform(0, 40),
             "strength": lognormal(455, 29)},
            "min(175*friction*(overlap - 0.2*warmth)/torque - 1, 1 - 4.8*(overlap - 0.2*warmth)/strength)"),
    # A steel column carries an axial force and a moment, which the force amplifies.
    Problem("column", 2.44453e-06, CONDITIONED,
            {"wind": gumbel(30, 7), "snow": gumbel(250, 60), "dead": lognormal(500, 40), "steel": lognormal(390, 27), "area": lognormal(5.6, 0.18),
             "bow": uniform(0.005, 0.02)},
            "1 - ((dead + snow)/(steel*area))^1.3 - (wind + bow*(dead + snow))*exp((dead + snow)/6000)/(0.095*steel*area)"),
    # A portal frame collapses as a beam, by sway, or by both.
    Problem("frame", 4.19520e-05, CONDITIONED, {"H": gumbel(42, 11), "V": gumbel(55, 9)} | numbered(*[lognormal(160, 19)] * 5),
            "min(x2 + 2*x3 + x4 - 5*V, x1 + x2 + x4 + x5 - 4*H, x1 + 2*x3 + 2*x4 + x5 - 4*H - 5*V)"),
    # A line hangs from four pairs of shackles, and falls if both of any pair break.
    Problem("shackles", 4.53423e-08, QUADRATURE, {"load": lognormal(128, 19)} | numbered(*[weibull(10, 360), lognormal(330, 45)] * 4),
            "min(max(x1, x2), max(x3, x4), max(x5, x6), max(x7, x8)) - load"),
    # A pipe bursts at the worst of six pits, each with its own depth and length.
    Problem("pipeline", 1.01491e-06, "quadrature in three dimensions",
            {"pressure": gumbel(8, 0.7), "steel": lognormal(520, 26), "depth": sample(weibull(2.5, 0.25), 6), "span": sample(lognormal(2, 0.5), 6)},
            "0.036*steel*min(exp(-depth^2*span^2/(1 + 0.31*span^2)/2)) - pressure"),
    # The unequal masses of sixteen blades overload a bearing, whichever way the unbalance points.
    Problem("rotor", 2.46681e-05, CONDITIONED, {"speed": gumbel(300, 9), "bearing": lognormal(7000, 550)} | numbered(*[lognormal(1.2, 0.012)] * 16),
            f"bearing - 0.45*speed^2*sqrt(({weighted([math.cos(angle) for angle in BLADE_ANGLES])})^2"
            f" + ({weighted([math.sin(angle) for angle in BLADE_ANGLES])})^2)"),
    # A footing settles on 38 layers of clay, of which the upper ones feel most of its load.
    Problem("footing", 1.21963e-09, CONDITIONED, {"load": gumbel(120, 18), "preload": uniform(70, 100)} | numbered(*[lognormal(4, 1.2)] * 38),
            f"94 - log(1 + load/preload)*({weighted([1 / (1 + (layer / 8) ** 2) for layer in range(38)])})"),
]

SETS = {"standard": STANDARD, "harder": HARDER, "held-back": HELD_BACK}
