"""The same jobs done with SciPy and NumPy, as a practised user would write them.

`peers.py NAME` does one job and prints the seconds that it took, without start-up.
"""

import statistics
import sys
import time
from collections.abc import Callable

import numpy as np


def warm(job: Callable[[], object], repeats: int = 5) -> float:
    """The median time, after one call that does not count."""
    job()
    return statistics.median(once(job) for _ in range(repeats))


def once(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def lhs() -> float:
    from scipy.stats import qmc

    return warm(lambda: qmc.LatinHypercube(10).random(10**6))


def small_replicates() -> float:
    rng = np.random.default_rng()
    strata = np.broadcast_to(np.arange(25.0), (2000, 4, 25))

    def job() -> float:
        means = []
        for _ in range(500):  # Blocks that fit the cache are faster than one large array.
            points = rng.permuted(strata, axis=2)
            points += rng.random(points.shape)
            means.append(np.exp(points.sum(axis=1) / 25).mean(axis=1))
        return float(np.concatenate(means).var(ddof=1))

    return warm(job, 3)


def borehole() -> float:
    from scipy import stats

    radius = stats.lognorm(1.0056, scale=np.exp(7.71))
    low = np.array([63070, 990, 63.1, 700, 1120, 9855])
    high = np.array([115600, 1110, 116, 820, 1680, 12045])
    below = stats.norm.cdf(-0.1 / 0.0161812)

    def replicate() -> float:
        u = stats.qmc.LatinHypercube(8).random(10**6)
        rw = stats.norm.ppf(below + (1 - below) * u[:, 0], 0.1, 0.0161812)  # truncnorm.ppf is far slower.
        logarithm = np.log(radius.ppf(u[:, 1]) / rw)
        tu, hu, tl, hl, length, kw = (low + (high - low) * u[:, 2:]).T
        flow = 2 * np.pi * tu * (hu - hl) / (logarithm * (1 + 2 * length * tu / (logarithm * rw**2 * kw) + tu / tl))
        return float(flow.mean())

    return once(lambda: [replicate() for _ in range(50)])


def savetxt() -> float:
    points = np.random.default_rng().random((10**6, 10))
    return once(lambda: np.savetxt("peer.csv", points, delimiter=","))


if __name__ == "__main__":
    print(globals()[sys.argv[1]]())
