#!/usr/bin/env python3
"""Measures small probabilities, beside OpenTURNS and Dakota, and prints Markdown tables.

Needs a Python with SciPy and OpenTURNS, the built distribution or another that QUADRAT names, and Dakota on the PATH
or where DAKOTA names it. All the peers run first. With OMP_NUM_THREADS=1 they use one core.
"""

import argparse
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeAlias

from rare_events_peers import DAKOTA, OPENTURNS, RUNS, Estimate, dakota_estimates, openturns_estimates
from rare_events_problems import SETS, Problem

QUADRAT = os.environ.get("QUADRAT", str(Path(__file__).resolve().parent.parent / "launcher/target/quadrat/bin/quadrat"))
FEW_RUNS = 100
# The formula integrand warns of a branch that no run took. A real black box could not, so that warning does not count.
UNTAKEN_BRANCH = "leave out what happens otherwise"
FEW_INPUTS = 7
PROBLEMS = {problem.name: problem for problems in SETS.values() for problem in problems}
TEN_INPUTS = PROBLEMS["RP107"]
FORMS = {"formula": False, "black box": True}

# The true values are good to about this share of themselves. An interval may miss by as much, and no error counts as
# smaller, so that one exact answer cannot decide a geometric mean.
ACCURACY = 1e-4

LEGEND = f"""An error is a relative root-mean-square error. A call that fails or finds no failure counts as an error of 100%, and no error or
half-width counts as less than {ACCURACY:.2%}. A half-width is relative to the true probability, and is the median over the seeds that found a failure.
In the rows for whole sets, errors, ratios and half-widths are geometric means over the problems, shares are plain means, and runs are medians."""

Sets: TypeAlias = dict[str, list[Problem]]


@dataclass(frozen=True)
class Figures:
    """How one method did on one problem, over all seeds."""

    error: float
    covers: float
    covers_or_warns: float
    warns: float
    half_width: float
    runs: float
    failed: float


def median(values: Iterable[float]) -> float:
    return statistics.median(list(values) or [math.nan])


def figures(problem: Problem, estimates: list[Estimate]) -> Figures:
    true = problem.probability
    held = [each.interval is not None and each.interval[0] - ACCURACY * true <= true <= each.interval[1] + ACCURACY * true for each in estimates]
    # A method that answers without intervals has no coverage, whereas a failed call is a miss.
    has_coverage = any(each.interval for each in estimates) or all(each.value is None for each in estimates)
    return Figures(
        error=max(ACCURACY, math.hypot(*((each.value or 0) / true - 1 for each in estimates)) / math.sqrt(len(estimates))),
        covers=statistics.fmean(held) if has_coverage else math.nan,
        covers_or_warns=statistics.fmean(covers or each.warned for covers, each in zip(held, estimates)),
        warns=statistics.fmean(each.warned for each in estimates),
        half_width=median(max(ACCURACY, (each.interval[1] - each.interval[0]) / 2 / true) for each in estimates if each.interval and each.value),
        runs=median(each.runs for each in estimates if each.runs is not None),
        failed=statistics.fmean(each.runs is None for each in estimates))


def progress(message: str) -> None:
    print(f"{time.strftime('%H:%M:%S')} {message}", file=sys.stderr, flush=True)


def measure(label: str, sets: Sets, estimates: Callable[[Problem], list[Estimate]]) -> dict[str, Figures]:
    measured = {}
    for problems in sets.values():
        for problem in problems:
            progress(f"{label}: {problem.name}")
            measured[problem.name] = figures(problem, estimates(problem))
    return measured


def rounded(value: float) -> str:
    value = float(f"{value:.3g}")
    return f"{value:,.0f}" if 100 <= value < 1e6 else f"{value:.3g}"


@dataclass(frozen=True)
class Kind:
    """How a kind of figure is written, and how it is summarised over problems."""

    text: Callable[[float], str]
    average: Callable[[list[float]], float]


ERROR = Kind(lambda value: f"{rounded(100 * value)}%", statistics.geometric_mean)
RATIO = Kind(rounded, statistics.geometric_mean)
SHARE = Kind(lambda value: f"{100 * value:.3g}%", statistics.fmean)
COUNT = Kind(lambda value: f"{value:,.0f}", statistics.median)
HEADINGS = {"error": ("Error", ERROR), "covers": ("Covers", SHARE), "covers_or_warns": ("Covers or warns", SHARE), "warns": ("Warns", SHARE),
            "half_width": ("Half-width", ERROR), "runs": ("Runs", COUNT), "failed": ("Failed calls", SHARE)}


@dataclass(frozen=True)
class Column:
    """One figure for each problem. A remark follows a problem's figure in brackets."""

    heading: str
    kind: Kind
    values: dict[str, float]
    names_worst: bool = False
    remarks: dict[str, str] = field(default_factory=dict)

    def cell(self, names: list[str]) -> str:
        known = {name: self.values[name] for name in names if not math.isnan(self.values[name])}
        if not known:
            return "-"
        text = self.kind.text(self.kind.average(list(known.values())))
        if len(names) == 1:
            return f"{text} ({self.remarks[names[0]]})" if self.remarks else text
        worst = min(known, key=known.__getitem__)
        return f"{text} (worst: {self.kind.text(known[worst])}, {worst})" if self.names_worst and known[worst] < 1 else text


def columns(measured: dict[str, Figures], keys: Iterable[str] = HEADINGS, owner: str = "") -> list[Column]:
    return [Column(f"{owner}: {HEADINGS[key][0].lower()}" if owner else HEADINGS[key][0], HEADINGS[key][1],
                   {name: getattr(each, key) for name, each in measured.items()}, names_worst=key.startswith("covers")) for key in keys]


def best_peer(peers: dict[str, dict[str, Figures]]) -> Column:
    best = {name: min((measured[name].error, peer) for peer, measured in peers.items()) for name in next(iter(peers.values()))}
    return Column("The best peer's error", ERROR, {name: error for name, (error, _) in best.items()},
                  remarks={name: peer for name, (_, peer) in best.items()})


def groups(sets: Sets) -> dict[str, list[str]]:
    """Returns the problems that each summary covers. No method is expected to find the second region of hidden50."""
    named = {}
    for title, problems in sets.items():
        names = [problem.name for problem in problems]
        if len(names) > 1:
            named[f"**All {title} ({len(names)})**"] = names
        if len(names) > 2 and "hidden50" in names:
            named[f"**All {title} but hidden50**"] = [name for name in names if name != "hidden50"]
    return named


def print_rows(title: str, headings: list[str], rows: Iterable[list[str]]) -> None:
    print(f"\n{title}\n")
    for row in (headings, ["---"] * len(headings), *rows):
        print(f"| {' | '.join(row)} |", flush=True)


def print_table(title: str, sets: Sets, table: list[Column]) -> None:
    rows = {problem.name: [problem.name] for problems in sets.values() for problem in problems} | groups(sets)
    print_rows(title, ["Problem", *(each.heading for each in table)], ([row, *(each.cell(names) for each in table)] for row, names in rows.items()))


def read_result(path: Path) -> Estimate:
    try:
        result = json.loads(path.read_text())
        interval = result["probability"].get("interval")
        return Estimate(result["probability"].get("value"), (float(interval[0]), float(interval[1])) if interval else None,
                        result["evaluations"], warned=any(UNTAKEN_BRANCH not in each for each in result["warnings"]))
    except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
        if path.exists():
            progress(f"Quadrat's result cannot be read: {error!r}")
        return Estimate()


def quadrat_estimates(problem: Problem, black_box: bool, options: str, seeds: int, limit: float, shell: bool = True) -> list[Estimate]:
    """Runs a problem under many seeds in one shell, or under one seed without a shell. A failure is reported, not raised.

    The time of a call runs from the previous call's result to its own, so the first includes the start of the process.
    """
    event = "y < 0" if black_box else "g < 0"
    calls = [["probability", "study.toml", "--event", event, *options.split(), *(["--store", "none"] if black_box else []),
              "--seed", str(seed), "--out", f"{seed}.json"] for seed in range(1, seeds + 1)]
    lines = "".join(" ".join(f'"{word}"' if word == event else word for word in call) + "\n" for call in calls)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "study.toml").write_text(problem.study(black_box))
        previous = (folder / "study.toml").stat().st_mtime
        try:
            done = subprocess.run([QUADRAT, *(["shell"] if shell else calls[0])], input=lines if shell else "", cwd=folder, text=True,
                                  capture_output=True, timeout=limit * seeds)
            complaint = (done.stderr or done.stdout)[-600:]
        except (OSError, subprocess.TimeoutExpired) as error:
            complaint = str(error)
        estimates = []
        for path in (folder / call[-1] for call in calls):
            finished = path.stat().st_mtime if path.exists() else math.nan
            estimates.append(replace(read_result(path), seconds=finished - previous))
            previous = finished
    if failed := sum(each.runs is None for each in estimates):
        progress(f"Quadrat failed on {problem.name} with {options} in {failed} of {seeds} seeds:\n{complaint.rstrip()}")
    return estimates


def measure_openturns(sets: Sets, arguments: argparse.Namespace) -> Column:
    peers = {method: measure(f"OpenTURNS, {method}", sets, lambda problem: openturns_estimates(method, problem, arguments.peer_seeds, arguments.peer_limit))
             for method in OPENTURNS}
    best = best_peer(peers)
    title = f"OpenTURNS at about {RUNS:,} runs, over {arguments.peer_seeds} seeds"
    print_table(title, sets, [*(column for method, measured in peers.items() for column in columns(measured, ["error", "covers"], method)), best])
    keys = ["error", "covers", "half_width", "runs", "failed"]
    if groups(sets):
        print_rows(f"{title}, by set", ["Set", "Method", *(HEADINGS[key][0] for key in keys)],
                   ([row, method, *(each.cell(names) for each in columns(measured, keys))]
                    for row, names in groups(sets).items() for method, measured in peers.items()))
    return best


def measure_dakota(sets: Sets, arguments: argparse.Namespace) -> Column:
    measured = measure("Dakota", sets, lambda problem: dakota_estimates(problem, arguments.dakota_seeds, arguments.dakota_limit))
    print_table(f"Dakota's global_reliability, over {arguments.dakota_seeds} seeds", sets, columns(measured, ["error", "runs", "failed"]))
    return Column("Dakota's error", ERROR, {name: each.error for name, each in measured.items()})


def measure_quadrat(sets: Sets, runs: int, seeds: int, peer: Column | None, limit: float) -> None:
    for form, black_box in FORMS.items():
        title = f"Quadrat at {runs:,} runs, with g as a {form}"
        measured = measure(title, sets, lambda problem: quadrat_estimates(problem, black_box, f"--runs {runs}", seeds, limit))
        table = columns(measured)
        if peer:
            table += [peer, Column("Ratio of mean squared errors", RATIO, {name: (each.error / peer.values[name]) ** 2 for name, each in measured.items()})]
        print_table(f"{title}, over {seeds} seeds", sets, table)


def measure_methods(sets: Sets, seeds: int, limit: float) -> None:
    table = []
    for method, count, keys in (("subset", seeds, ["error", "covers", "warns", "failed"]), ("form", 1, ["error", "runs", "failed"])):
        options = f"--runs {RUNS} --method {method}"
        table += columns(measure(f"Quadrat, {method}", sets, lambda problem: quadrat_estimates(problem, False, options, count, limit)), keys, method)
    print_table(f"Quadrat's subset simulation over {seeds} seeds, and its FORM over one, at up to {RUNS:,} runs, with g as a formula", sets, table)


def seconds(estimates: Iterable[Estimate]) -> float:
    return median(each.seconds for each in estimates if each.runs and not math.isnan(each.seconds))


def print_times(nais: float, limit: float) -> None:
    progress("Quadrat's times")
    call = f"{RUNS:,} runs of {TEN_INPUTS.name}, which has ten inputs"
    times = {f"OpenTURNS' NAIS, without its start; {call}": nais}
    for form, black_box in FORMS.items():
        whole = [quadrat_estimates(TEN_INPUTS, black_box, f"--runs {RUNS}", 1, limit, shell=False)[0] for _ in range(3)]
        times[f"Quadrat, a whole process; the same as a {form}"] = seconds(whole)
        times[f"Quadrat, in a warm shell; the same as a {form}"] = seconds(quadrat_estimates(TEN_INPUTS, black_box, f"--runs {RUNS}", 10, limit)[5:])
    print_rows("The time of one call", ["Call", "Seconds"], ([name, "-" if math.isnan(value) else f"{value:.2g}"] for name, value in times.items()))
    rows = []
    for problem in (PROBLEMS["four-branch"], TEN_INPUTS):
        for runs in (FEW_RUNS, 500):
            progress(f"Kriging's time at {runs} runs: {problem.name}")
            each = quadrat_estimates(problem, True, f"--runs {runs} --method kriging", 1, max(limit, runs), shell=False)[0]
            rows.append([problem.name, str(problem.dimension), str(runs), *([str(each.runs), f"{each.seconds / each.runs:.2g}"] if each.runs else ["-", "-"])])
    print_rows("Kriging's time on a black box, with the start of the process", ["Problem", "Inputs", "Budget", "Runs", "Seconds for each run"], rows)


def chosen(sets: Sets, keep: Callable[[str, Problem], bool]) -> Sets:
    return {title: kept for title, problems in sets.items() if (kept := [problem for problem in problems if keep(title, problem)])}


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter, epilog="0 seeds leave a part out.")
    parser.add_argument("--sets", nargs="+", default=list(SETS), metavar="NAME", help="sets or single problems to measure")
    parser.add_argument("--seeds", type=int, default=40, help=f"seeds of Quadrat at {RUNS} runs")
    parser.add_argument("--few-seeds", type=int, default=10, help=f"seeds of Quadrat at {FEW_RUNS} runs")
    parser.add_argument("--peer-seeds", type=int, default=20, help="seeds of OpenTURNS")
    parser.add_argument("--dakota-seeds", type=int, default=2, help="seeds of Dakota")
    parser.add_argument("--no-peers", action="store_true", help="measure only Quadrat")
    parser.add_argument("--no-times", action="store_true", help="leave out the tables of times")
    parser.add_argument("--methods", action="store_true", help="also measure subset simulation and FORM on the standard set")
    parser.add_argument("--limit", type=float, default=60, help="seconds allowed for a call of Quadrat, on average over the seeds")
    parser.add_argument("--peer-limit", type=float, default=20, help="seconds allowed for a call of OpenTURNS")
    parser.add_argument("--dakota-limit", type=float, default=90, help="seconds allowed for a call of Dakota")
    arguments = parser.parse_args()
    arguments.sets = {name for word in arguments.sets for name in word.split(",")}
    if unknown := arguments.sets - {*SETS, *PROBLEMS}:
        parser.error(f"no set or problem is called {', '.join(sorted(unknown))}; the sets are {', '.join(SETS)}")
    if arguments.no_peers:
        arguments.peer_seeds = arguments.dakota_seeds = 0
    if arguments.dakota_seeds and not DAKOTA:
        parser.error("Dakota was not found; put it on the PATH, name the program in DAKOTA, or give --dakota-seeds 0")
    return arguments


def main() -> None:
    arguments = parse()
    sets = chosen(SETS, lambda title, problem: title in arguments.sets or problem.name in arguments.sets)
    small = chosen(sets, lambda title, problem: title != "harder" and problem.dimension <= FEW_INPUTS)
    standard = chosen(sets, lambda title, problem: title == "standard")
    print(LEGEND, flush=True)

    openturns = measure_openturns(sets, arguments) if arguments.peer_seeds else None
    nais = seconds(openturns_estimates("NAIS", TEN_INPUTS, 5, arguments.peer_limit)) if arguments.peer_seeds else math.nan
    dakota = measure_dakota(small, arguments) if arguments.dakota_seeds and small else None

    if arguments.seeds:
        measure_quadrat(sets, RUNS, arguments.seeds, openturns, arguments.limit)
    if arguments.few_seeds and small:
        measure_quadrat(small, FEW_RUNS, arguments.few_seeds, dakota, arguments.limit)
    if arguments.methods and arguments.seeds and standard:
        measure_methods(standard, arguments.seeds, arguments.limit)
    if not arguments.no_times:
        print_times(nais, arguments.limit)


if __name__ == "__main__":
    main()
