#!/usr/bin/env python3
"""Times whole processes that run a user's own model, beside a plain loop in Python, and prints a Markdown table.

Needs an idle machine, and a Python with SciPy and FMPy, which both sides use. It takes the built
distribution, or another that QUADRAT names.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
QUADRAT = os.environ.get("QUADRAT", str(ROOT / "launcher/target/quadrat/bin/quadrat"))
INPUTS = '[inputs]\na = { dist = "uniform", min = 0.2, max = 0.5 }\nb = { dist = "uniform", min = 0.05, max = 0.15 }\n'
SCRIPT = f'{INPUTS}[model]\nintegrand = "python"\ninterpreter = "{sys.executable}"\n'
POINTS = "from scipy.stats import qmc\npoints = qmc.scale(qmc.Sobol(2).random(int(sys.argv[1])), [0.2, 0.05], [0.5, 0.15])\n"

FILES = {
    "sir.py": """import numpy
from scipy.integrate import solve_ivp
def model(a, b):
    change = lambda t, y: [-a * y[0] * y[1], a * y[0] * y[1] - b * y[1]]
    return solve_ivp(change, (0, 160), [0.999, 0.001], t_eval=numpy.linspace(0, 160, 41), rtol=1e-6, atol=1e-9).y[1]
""",
    "sir.toml": f'{SCRIPT}file = "sir.py"\n[series]\ny = {{ from = 0, to = 160, count = 41 }}\n',
    "sir_loop.py": f"import sys, numpy, sir\n{POINTS}print(numpy.mean([sir.model(*point) for point in points], axis=0))",
    "quick.py": """import numpy
def model(a, b):
    return numpy.exp(a) * numpy.sin(b) + a * b
def curve(a, b):
    return a[:, None] * numpy.exp(-b[:, None] * numpy.linspace(0, 20, 1000))
""",
    "quick.toml": f'{SCRIPT}file = "quick.py"\nvectorized = true\n',
    "quick_loop.py": f"import sys, quick\n{POINTS}print(quick.model(*points.T).mean())",
    "curve.toml": f'{SCRIPT}file = "quick.py"\nfunction = "curve"\nvectorized = true\n[series]\ny = {{ from = 0, to = 20, count = 1000 }}\n',
}


def seconds(*command: str, **environment: str) -> float:
    """Returns the time of a whole process, which starts with no stored runs."""
    for store in Path().glob("*.db*"):
        store.unlink()
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | environment)
    if done.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def row(job: str, line: str, peer: str, script: str, target: float) -> None:
    ours, theirs = (min(seconds(*command) for _ in range(2)) for command in ([QUADRAT, *line.split()], [sys.executable, *script.split()]))
    print(f"| {job} | {ours:.3g} s | {peer} | {theirs:.3g} s | {ours / theirs:.2f} | {target}, {'met' if ours <= target * theirs else '**missed**'} |", flush=True)


def main() -> None:
    """The one argument is a Van der Pol FMU from the Reference-FMUs, as FMPy needs more functions than our example has."""
    files = FILES | {
        "fmu.toml": f'{INPUTS}[model]\nintegrand = "fmu"\nfile = "{Path(sys.argv[1]).resolve()}"\nvariables = {{ a = "mu", b = "x1", y = "x0" }}\n',
        "fmu_loop.py": f"""import sys, fmpy
{POINTS}folder = fmpy.extract("{Path(sys.argv[1]).resolve()}")
description = fmpy.read_model_description(folder)
instance = fmpy.instantiate_fmu(folder, description, "CoSimulation")
for a, b in points:
    fmpy.simulate_fmu(folder, model_description=description, fmu_instance=instance, start_values={{"mu": a, "x1": b}}, output=["x0"], output_interval=float(sys.argv[2]))
    instance.reset()
""",
    }
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name, text in files.items():
            Path(name).write_text(text)
        print("| Job | Quadrat | Peer | Its time | Quadrat ÷ peer | Target |\n| --- | --- | --- | --- | --- | --- |")
        row("2,048 runs of `solve_ivp` with 41 points, stored", "run sir.toml --n 256 --replicates 8", "A Python loop", "sir_loop.py 2048", 1)
        row("20,000 such runs", "run sir.toml --n 2000 --replicates 10", "A Python loop", "sir_loop.py 20000", 0.6)
        row("10⁶ runs of a vectorised function, not stored", "run quick.toml --n 1e5 --store none", "NumPy and SciPy", "quick_loop.py 1000000", 2)
        row("1,000 runs of an FMU in its own 2,000 steps, stored", "run fmu.toml --n 100", "FMPy in a loop", "fmu_loop.py 1000 0.01", 1)
        Path("fmu.toml").write_text(files["fmu.toml"] + "step = 20\n")
        row("10,000 runs of it in one step each, stored", "run fmu.toml --n 1000", "FMPy in a loop", "fmu_loop.py 10000 20", 1)
        took = seconds(QUADRAT, *"run curve.toml --n 1e4".split(), JAVA_OPTS="-Xmx512m")
        print(f"\n10⁵ runs of a series of 1,000 points took {took:.3g} s in a heap of 512 MB, stored.")


if __name__ == "__main__":
    main()
