"""The models on which a budget of runs is judged. Each formula can be read both by Quadrat and by NumPy.

STANDARD are common test functions, on which the method was designed. TUNING are further ones that may be used to tune
it. HELD_BACK are only ever measured: a change to the method must not be chosen by its figures on those.
"""

import math
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import stats

Values: TypeAlias = NDArray[np.float64]
FUNCTIONS = {"exp": np.exp, "log": np.log, "sqrt": np.sqrt, "sin": np.sin, "cos": np.cos, "abs": np.abs,
             "max": np.maximum, "min": np.minimum, "pi": math.pi}


@dataclass(frozen=True)
class Input:
    """A distribution, as a study file writes it and as SciPy has it."""

    toml: str
    distribution: Any


def uniform(low: float, high: float) -> Input:
    return Input(f'dist = "uniform", min = {low}, max = {high}', stats.uniform(low, high - low))


def normal(mean: float, sd: float) -> Input:
    return Input(f'dist = "normal", mean = {mean}, sd = {sd}', stats.norm(mean, sd))


def lognormal(meanlog: float, sdlog: float) -> Input:
    return Input(f'dist = "lognormal", meanlog = {meanlog}, sdlog = {sdlog}', stats.lognorm(sdlog, scale=math.exp(meanlog)))


def triangular(low: float, mode: float, high: float) -> Input:
    return Input(f'dist = "triangular", min = {low}, mode = {mode}, max = {high}', stats.triang((mode - low) / (high - low), low, high - low))


def weibull(shape: float, scale: float) -> Input:
    return Input(f'dist = "weibull", shape = {shape}, scale = {scale}', stats.weibull_min(shape, scale=scale))


def poisson(mean: float) -> Input:
    return Input(f'dist = "poisson", mean = {mean}', stats.poisson(mean))


def bernoulli(p: float) -> Input:
    return Input(f'dist = "bernoulli", p = {p}', stats.bernoulli(p))


@dataclass(frozen=True)
class Model:
    name: str
    inputs: dict[str, Input]
    formula: str
    exact_mean: float | None = None

    def study(self) -> str:
        lines = "".join(f"{name} = {{ {each.toml} }}\n" for name, each in self.inputs.items())
        return f'[inputs]\n{lines}[outputs]\ny = "{self.formula}"\n'

    def values(self, cube: Values) -> Values:
        """Turns points of the unit cube, one in each row, into values of the inputs."""
        return np.column_stack([each.distribution.ppf(column) for each, column in zip(self.inputs.values(), cube.T)])

    def at(self, values: Values) -> Values:
        return np.asarray(eval(self.formula.replace("^", "**"), FUNCTIONS | dict(zip(self.inputs, values.T))), dtype=float)


def alike(count: int, each: Input) -> dict[str, Input]:
    return {f"x{j}": each for j in range(1, count + 1)}


def total(terms: list[str]) -> str:
    return "(" + " + ".join(terms) + ")"


UNIT = uniform(0, 1)

STANDARD = [
    Model("borehole",
          {"rw": uniform(0.05, 0.15), "r": uniform(100, 50000), "Tu": uniform(63070, 115600), "Hu": uniform(990, 1110),
           "Tl": uniform(63.1, 116), "Hl": uniform(700, 820), "L": uniform(1120, 1680), "Kw": uniform(9855, 12045)},
          "2 * pi * Tu * (Hu - Hl) / (log(r / rw) * (1 + Tu / Tl) + 2 * L * Tu / (rw^2 * Kw))"),
    Model("ishigami", alike(3, uniform(-math.pi, math.pi)), "sin(x1) * (1 + 0.1 * x3^4) + 7 * sin(x2)^2", 3.5),
    Model("exp-sum", alike(4, UNIT), "exp(x1 + x2 + x3 + x4)", (math.e - 1) ** 4),
    Model("sobol-g", alike(8, UNIT),
          " * ".join(f"(abs(4 * x{j} - 2) + {a}) / {1 + a}" for j, a in enumerate([0, 1, 4.5, 9, 99, 99, 99, 99], 1)), 1),
    Model("beam", {"F": lognormal(10.3, 0.3), "E": lognormal(24.1, 0.12), "L": uniform(2.5, 2.6), "I": normal(4e-4, 3e-5)},
          "F * L^3 / (3 * E * I)"),
    Model("step", alike(5, UNIT), "x1 + x2 * x3 + (x1 + x4 + x5 > 1.7)", 0.75 + (1.3**3 - 3 * 0.3**3) / 6),
    Model("asian", alike(12, normal(0, 1)),
          "max(0, 100 / 12 * "
          + total([f"exp({0.0025 * k} + {0.2 / math.sqrt(12)} * {total([f'x{j}' for j in range(1, k + 1)])})" for k in range(1, 13)])
          + " - 100)"),
    Model("fifty", alike(50, UNIT), f"log(1 + exp{total([f'{4 / j} * (x{j} - 0.5)' for j in range(1, 51)])})"),
]

TUNING = [
    Model("wing",
          {"S": uniform(150, 200), "W": uniform(220, 300), "A": uniform(6, 10), "sweep": uniform(-10, 10), "q": uniform(16, 45),
           "taper": uniform(0.5, 1), "t": uniform(0.08, 0.18), "N": uniform(2.5, 6), "G": uniform(1700, 2500), "P": uniform(0.025, 0.08)},
          "0.036 * S^0.758 * W^0.0035 * (A / cos(sweep * pi / 180)^2)^0.6 * q^0.006 * taper^0.04"
          " * (100 * t / cos(sweep * pi / 180))^(-0.3) * (N * G)^0.49 + S * P"),
    Model("schedule",
          {"a": triangular(4, 6, 12), "b": lognormal(2, 0.3), "c": triangular(6, 8, 15), "d": lognormal(1.7, 0.4),
           "f": uniform(10, 17), "g": weibull(2, 4)},
          "max(max(a + b, c + d), f) + g"),
    Model("peak", alike(5, UNIT), f"exp(-{total([f'{w} * (x{j} - 0.4)^2' for j, w in enumerate([12, 9, 6, 4, 2], 1)])})"),
    Model("claims", {"count": poisson(4), "size": lognormal(1, 0.5), "storm": bernoulli(0.2), "loss": weibull(1.5, 12), "rate": normal(0.03, 0.01)},
          "(count * size + storm * loss) * exp(-5 * rate)"),
    Model("waves", alike(6, UNIT), "cos(1 + 2.5 * x1 + 2 * x2 + 1.5 * x3 + 1.5 * x4 + x5 + 0.5 * x6)"),
    Model("resonance", {"m": lognormal(0, 0.1), "k": lognormal(0, 0.15), "damping": uniform(0.1, 0.2), "w": normal(0.85, 0.05)},
          "1 / sqrt((k - m * w^2)^2 + (2 * damping * w)^2)"),
]

HELD_BACK = [
    Model("circuit",
          {"a": uniform(50, 150), "b": uniform(25, 70), "f": uniform(0.5, 3), "c": uniform(1.2, 2.5), "d": uniform(0.25, 1.2), "gain": uniform(50, 300)},
          "((12 * b / (a + b) + 0.74) * gain * (d + 9) + 11.35 * f + 0.74 * f * gain * (d + 9) / c) / (gain * (d + 9) + f)"),
    Model("arm", alike(4, UNIT) | {name: uniform(0, 2 * math.pi) for name in "abc"},
          "sqrt((x1 + x2 * cos(a) + x3 * cos(a + b) + x4 * cos(a + b + c))^2 + (x2 * sin(a) + x3 * sin(a + b) + x4 * sin(a + b + c))^2)"),
    Model("flood",
          {"Q": weibull(2.2, 1500), "K": lognormal(3.4, 0.2), "low": triangular(49, 50, 51), "high": triangular(54, 55, 56),
           "L": triangular(4990, 5000, 5010), "B": triangular(295, 300, 305), "dyke": uniform(57, 59)},
          "low + (Q / (B * K * sqrt((high - low) / L)))^0.6 - dyke"),
    Model("corner", alike(6, UNIT), "(1 + 0.6 * x1 + 0.5 * x2 + 0.3 * x3 + 0.2 * x4 + 0.15 * x5 + 0.1 * x6)^(-7)"),
    Model("stock", {"demand": lognormal(4.6, 0.3), "supply": normal(110, 10), "price": uniform(8, 12), "cost": triangular(4, 5, 7)},
          "price * min(demand, supply) - cost * supply - 100 * (demand > supply + 20)"),
    Model("tent", alike(4, UNIT), "exp(-3 * abs(x1 - 0.3) - 2 * abs(x2 - 0.6) - abs(x3 - 0.5) - 0.5 * abs(x4 - 0.8))"),
]

SETS = {"standard": STANDARD, "tuning": TUNING, "held-back": HELD_BACK}
