"""What OpenTURNS and Dakota make of a small probability.

Both work in standard normal space, and every run of g is counted. A call that fails, or that passes its limit on time
or runs, gives an estimate without a value.
"""

import io
import math
import multiprocessing
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from rare_events_problems import Problem, Values

RUNS = 5120
DAKOTA = shutil.which(os.environ.get("DAKOTA", "dakota"))


@dataclass(frozen=True)
class Estimate:
    """The answer of one call. A call that failed has no runs either."""

    value: float | None = None
    interval: tuple[float, float] | None = None
    runs: int | None = None
    seconds: float = math.nan
    warned: bool = False


class Event:
    """A problem's failure as an event of OpenTURNS, which counts its runs and allows twice the budget."""

    def __init__(self, problem: Problem) -> None:
        import openturns as ot

        self.problem = problem
        self.runs = 0
        function = ot.PythonFunction(problem.dimension, 1, func_sample=self.g)
        self.event = ot.ThresholdEvent(ot.CompositeRandomVector(function, ot.RandomVector(ot.Normal(problem.dimension))), ot.Less(), 0)

    def g(self, points: Any) -> Values:
        scores = np.asarray(points)
        self.runs += len(scores)
        if self.runs > 2 * RUNS:
            raise RuntimeError("The budget is spent.")
        with np.errstate(all="ignore"):
            return self.problem.g(scores)[:, None]


def simulate(algorithm: Any, blocks: int, size: int) -> Any:
    algorithm.setMaximumOuterSampling(blocks)
    algorithm.setBlockSize(size)
    algorithm.setMaximumCoefficientOfVariation(0)
    algorithm.run()
    return algorithm.getResult()


def subset(event: Event, size: int) -> Any:
    import openturns as ot

    # Each step keeps a tenth of its runs, which is the default, and that tenth must be a whole number.
    return simulate(ot.SubsetSampling(event.event, 2.0, 0.1), 1, size // 10 * 10)


def nais(event: Event, size: int) -> Any:
    import openturns as ot

    return simulate(ot.NAIS(event.event, 0.1), 1, size)


def directional(event: Event, size: int) -> Any:
    """Looks for the first root along each direction, until the budget is spent.

    Orthogonal sets of directions are much better with few inputs. With many, a few such sets would use up the budget.
    """
    import openturns as ot

    # OpenTURNS keeps no reference to its callback, so the callback needs a name that outlives the run.
    def spent() -> bool:
        return event.runs >= RUNS

    d = event.problem.dimension
    algorithm = ot.DirectionalSampling(event.event, ot.MediumSafe(), ot.OrthogonalDirection(d, 1) if d <= 20 else ot.RandomDirection(d))
    algorithm.setStopCallback(spent)
    return simulate(algorithm, RUNS, 1)


def form_and_importance(event: Event, size: int) -> Any:
    """Spends on importance sampling what FORM leaves. If a search by gradients fails, one without them is tried."""
    import openturns as ot

    d = event.problem.dimension
    tolerance = max(1e-5, 1e-3 * abs(event.g(np.zeros((1, d))).item()))
    for solver, start in ((ot.AbdoRackwitz(), ot.Point(d)), (ot.Cobyla(), ot.Normal(d).getRealization())):
        solver.setStartingPoint(start)
        solver.setMaximumIterationNumber(min(100, RUNS // (6 * d)) if solver.getClassName() == "AbdoRackwitz" else RUNS)
        solver.setMaximumCallsNumber(RUNS // 3)
        solver.setCheckStatus(False)
        # Importance sampling needs only a rough design point, and FORM refuses one whose g exceeds this tolerance.
        solver.setMaximumConstraintError(tolerance)
        form = ot.FORM(solver, event.event)
        try:
            form.run()
        except Exception:  # OpenTURNS raises several unrelated types.
            continue
        return simulate(ot.PostAnalyticalImportanceSampling(form.getResult()), max(1, (RUNS - event.runs) // 64), 64)
    raise RuntimeError("FORM found no design point.")


# Each takes an event and the runs of one step, which only the methods in STEPPED use.
OPENTURNS: dict[str, Callable[[Event, int], Any]] = {"Subset": subset, "Directional": directional, "FORM + IS": form_and_importance, "NAIS": nais}
STEPPED = ("Subset", "NAIS")


def call_openturns(method: str, problem: Problem, size: int, seed: int, limit: float) -> Estimate:
    """Makes one call in a process of its own, since OpenTURNS cannot be interrupted."""
    import openturns as ot

    def work() -> None:
        sys.stderr = io.StringIO()  # OpenTURNS prints a traceback when a call passes its limit on runs.
        ot.Log.Show(ot.Log.NONE)
        ot.TBB.SetThreadsNumber(1)
        ot.RandomGenerator.SetSeed(seed)
        event = Event(problem)
        start = time.perf_counter()
        try:
            result = OPENTURNS[method](event, size)
            value, half_width = result.getProbabilityEstimate(), result.getConfidenceLength(0.95) / 2
        except Exception:  # OpenTURNS raises several unrelated types.
            value = math.nan
        seconds = time.perf_counter() - start
        sender.send(Estimate(value, (value - half_width, value + half_width), event.runs, seconds) if math.isfinite(value) else Estimate())

    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=work, daemon=True)
    process.start()
    sender.close()
    try:
        estimate: Estimate = receiver.recv() if receiver.poll(limit) else Estimate()
    except EOFError:
        estimate = Estimate()
    finally:
        process.kill()
        process.join()
        receiver.close()
    return estimate


def repeated(call: Callable[[int], Estimate], seeds: int) -> list[Estimate]:
    """Calls a peer with each seed. If its first three calls all fail, the others count as failed without being tried."""
    estimates: list[Estimate] = []
    for seed in range(1, seeds + 1):
        hopeless = len(estimates) >= 3 and all(each.runs is None for each in estimates)
        estimates.append(Estimate() if hopeless else call(seed))
    return estimates


def openturns_estimates(method: str, problem: Problem, seeds: int, limit: float) -> list[Estimate]:
    """Returns a method's estimates at about RUNS runs.

    Subset sampling and NAIS choose their own number of steps. A pilot call finds that number, so that the steps can
    share the budget. The pilot's runs are not counted, which is in the peer's favour.
    """
    size = RUNS // math.ceil(-math.log10(problem.probability)) // 10 * 10
    if method in STEPPED:
        pilot = call_openturns(method, problem, min(size, 1000), 0, limit)
        if pilot.runs:
            size = RUNS // max(1, round(pilot.runs / min(size, 1000)))
    return repeated(lambda seed: call_openturns(method, problem, size, seed, limit), seeds)


DAKOTA_STUDY = """
method global_reliability u_gaussian_process seed = {seed} response_levels = 0 distribution cumulative
variables normal_uncertain = {dimension} means = {dimension}*0 std_deviations = {dimension}*1
interface analysis_drivers = 'sh driver.sh' fork parameters_file = 'point' results_file = 'value'
responses response_functions = 1 no_gradients no_hessians
"""

# The driver inherits Dakota's standard input and output, and asks this process for g through them. No Python has to start.
DAKOTA_DRIVER = 'echo evaluate; read -r value; echo "$value" > "$2"\n'


def call_dakota(problem: Problem, seed: int, limit: float) -> Estimate:
    """Runs Dakota's global_reliability (Bichon and others 2008), which chooses its own number of runs and gives no interval."""
    assert DAKOTA
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "study.in").write_text(DAKOTA_STUDY.format(seed=seed, dimension=problem.dimension))
        (folder / "driver.sh").write_text(DAKOTA_DRIVER)
        (folder / "study.out").touch()
        runs, start = 0, time.perf_counter()
        with subprocess.Popen([os.path.abspath(DAKOTA), "-i", "study.in", "-o", "study.out"], cwd=folder, bufsize=0,
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            assert process.stdin and process.stdout
            timer = threading.Timer(limit, process.kill)
            timer.start()
            try:
                for line in process.stdout:
                    if line.endswith(b"evaluate\n"):
                        rows = (folder / "point").read_text().splitlines()[1:1 + problem.dimension]
                        process.stdin.write(f"{problem.g(np.array([[float(row.split()[0]) for row in rows]]))[0]:.17g}\n".encode())
                        runs += 1
            except BrokenPipeError:
                process.kill()
            finally:
                timer.cancel()
        found = re.search(r"Response Level +Probability Level.*\n[ -]+\n +\S+ +(\S+)", (folder / "study.out").read_text())
        if not found or not math.isfinite(float(found[1])):
            return Estimate()
        return Estimate(float(found[1]), None, runs, time.perf_counter() - start)


def dakota_estimates(problem: Problem, seeds: int, limit: float) -> list[Estimate]:
    return repeated(lambda seed: call_dakota(problem, seed, limit), seeds)
