#!/usr/bin/env python3
"""Measures what a budget of runs gives, beside other tools, and prints Markdown tables.

Needs a Python with SciPy, scikit-learn and OpenTURNS, and the built distribution or another that QUADRAT names.
"""

import argparse
import json
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from few_runs_models import SETS, TUNING, Model
from few_runs_peers import LEVEL, PEERS, Truth, peer_error, plain_errors, truth

QUADRAT = os.environ.get("QUADRAT", str(Path(__file__).resolve().parent.parent / "launcher/target/quadrat/bin/quadrat"))
RUNS = 128


def outputs(model: Model, options: str, seeds: int) -> list[Any]:
    """Runs a model under many seeds in one shell, and returns its output from each result."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "study.toml").write_text(model.study())
        lines = "".join(f"run study.toml {options} --seed {seed} --out {seed}.json\n" for seed in range(seeds))
        done = subprocess.run([QUADRAT, "shell"], input=lines, cwd=folder, text=True, capture_output=True)
        if not (folder / f"{seeds - 1}.json").exists():
            raise SystemExit(f"{model.name} failed:\n{done.stdout}{done.stderr}")
        return [json.loads((folder / f"{seed}.json").read_text())["outputs"]["y"] for seed in range(seeds)]


def coverage(pairs: Iterable[tuple[Any, float]], slack: float = 0) -> float:
    """Returns the share of the intervals that hold their true values, or NaN if there are no intervals."""
    held = [interval[0] - slack <= true <= interval[1] + slack for interval, true in pairs if interval]
    return float(np.mean(held)) if held else float("nan")


def squared_error(values: Iterable[float], true: float) -> float:
    return statistics.fmean((value - true) ** 2 for value in values)


def width(results: list[Any]) -> float:
    return statistics.fmean(each["interval"][1] - each["interval"][0] for each in results)


@dataclass(frozen=True)
class Column:
    """One figure for one model. Gains and ratios are averaged geometrically, and shares plainly."""

    table: str
    heading: str
    value: float
    is_ratio: bool


def means(model: Model, true: Truth, results: list[Any], arguments: argparse.Namespace) -> list[Column]:
    table = f"The mean at {RUNS} runs: the squared error of random sampling over that of each method"
    errors = {"Quadrat": squared_error((each["mean"] for each in results), true.mean), "One Sobol' set": plain_errors(model, true, RUNS)[0]}
    if arguments.peer_seeds:
        errors |= {name: peer_error(name, model, true, RUNS, arguments.peer_seeds) for name in PEERS}
        errors["The best peer"] = min(error for name, error in errors.items() if name != "Quadrat")
    return [Column(table, name, true.sd**2 / RUNS / error, True) for name, error in errors.items()]


def intervals(model: Model, true: Truth, results: list[Any], arguments: argparse.Namespace) -> list[Column]:
    table = "The 95% intervals of the mean: how often they cover, and how many times narrower they are than those of 16 × 8 Sobol' points"
    sizes = {32: arguments.seeds, 512: arguments.large_seeds}
    by_size = {RUNS: results} | {runs: outputs(model, f"--runs {runs}", seeds) for runs, seeds in sizes.items() if seeds}
    replicates = outputs(model, "--sampler sobol --n 16 --replicates 8", arguments.seeds)
    return [
        *(Column(table, f"{runs} runs", coverage((each["interval"], true.mean) for each in by_size[runs]), False) for runs in sorted(by_size)),
        Column(table, f"Narrower at {RUNS}", width(replicates) / width(results), True),
    ]


def others(model: Model, true: Truth, results: list[Any]) -> list[Column]:
    table = f"The other figures at {RUNS} runs: how often their intervals cover, the quantile's gain over one Sobol' set, and the worst total index"
    quantiles = [each["quantiles"][str(LEVEL)] for each in results]
    fitted = [[each["inputs"][name] for name in model.inputs] for each in results if "fit" in each]
    errors = np.array([[index["total"]["value"] for index in each] for each in fitted]).reshape(-1, len(model.inputs)) - true.total

    def index_coverage(kind: str, values: list[float]) -> float:
        # The true indices are themselves good to about 1e-4.
        return coverage(((index[kind]["interval"], value) for each in fitted for index, value in zip(each, values)), 1e-4)

    return [
        Column(table, "sd", coverage((each["sdInterval"], true.sd) for each in results), False),
        Column(table, "Quantile", coverage((each["interval"], true.quantile) for each in quantiles), False),
        Column(table, "cdf", coverage((share["interval"], 0.5) for each in results for share in each["cdf"].values()), False),
        Column(table, "First", index_coverage("first", true.first), False),
        Column(table, "Total", index_coverage("total", true.total), False),
        Column(table, "Quantile's gain", plain_errors(model, true, RUNS)[1] / squared_error((each["value"] for each in quantiles), true.quantile), True),
        Column(table, "Error of a total index", float(np.sqrt((errors**2).mean(axis=0)).max()) if fitted else float("nan"), True),
    ]


def measure(model: Model, arguments: argparse.Namespace) -> list[Column]:
    true = truth(model)
    results = outputs(model, f"--runs {RUNS} --quantiles {LEVEL} --cdf {true.median}", arguments.seeds)
    return means(model, true, results, arguments) + intervals(model, true, results, arguments) + others(model, true, results)


def shown(column: Column) -> str:
    if np.isnan(column.value):
        return "-"
    rounded = float(f"{column.value:.2g}")
    return f"{100 * column.value:.0f}%" if not column.is_ratio else f"{rounded:,.0f}" if 10 <= rounded < 1e6 else f"{rounded:.2g}"


def average(columns: tuple[Column, ...]) -> Column:
    values = np.array([each.value for each in columns])
    first = columns[0]
    return Column(first.table, first.heading, float(np.exp(np.nanmean(np.log(values))) if first.is_ratio else np.nanmean(values)), first.is_ratio)


def print_tables(rows: dict[str, list[Column]]) -> None:
    columns = next(iter(rows.values()))
    for table in dict.fromkeys(each.table for each in columns):
        headings = [each.heading for each in columns if each.table == table]
        print(f"\n{table}\n\n| Model | {' | '.join(headings)} |\n|{' --- |' * (len(headings) + 1)}")
        for name, row in rows.items():
            print(f"| {name} | {' | '.join(shown(each) for each in row if each.table == table)} |")


def print_times() -> None:
    """Times the whole analysis of ten inputs in a new process, less the time of a command that analyses nothing."""

    def seconds(*options: str) -> float:
        start = time.perf_counter()
        subprocess.run([QUADRAT, "run", str(study), *options, "--seed", "1"], check=True, capture_output=True)
        return time.perf_counter() - start

    with tempfile.TemporaryDirectory() as folder:
        study = Path(folder) / "study.toml"
        study.write_text(TUNING[0].study())
        start = statistics.median(seconds("--n", "2") for _ in range(3))
        for runs in (RUNS, 1000):
            whole = statistics.median(seconds("--runs", str(runs), "--quantiles", "0.05,0.95", "--cdf", "270") for _ in range(3))
            print(f"\nTen inputs and {runs} runs: {whole - start:.2g} s, besides {start:.2g} s to start.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="sets or models to measure (default: all)")
    parser.add_argument("--seeds", type=int, default=40, help=f"seeds at 32 and {RUNS} runs")
    parser.add_argument("--large-seeds", type=int, default=20, help="seeds at 512 runs")
    parser.add_argument("--peer-seeds", type=int, default=12, help="seeds of the peers that make a fit")
    arguments = parser.parse_args()
    rows: dict[str, list[Column]] = {}
    for name, models in SETS.items():
        measured = {model.name: measure(model, arguments) for model in models if not arguments.names or {name, model.name} & set(arguments.names)}
        rows |= measured
        if len(measured) > 1:
            rows[f"**All {name}**"] = [average(columns) for columns in zip(*measured.values())]
    print_tables(rows)
    if not arguments.names:
        print_times()


if __name__ == "__main__":
    main()
