"""The true figures of a model, and what other tools make of a few of its runs."""

import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import stats
from scipy.stats import qmc

from few_runs_models import Model, Values

LEVEL = 0.95  # The quantile that is judged. The cdf is judged at the true median.


def sobol(dimension: int, size: int, seed: int) -> Values:
    # With SciPy's usual 30 bits, a coordinate can be 0.
    return np.asarray(qmc.Sobol(dimension, bits=52, seed=seed).random(size))


@dataclass(frozen=True)
class Truth:
    mean: float
    sd: float
    quantile: float
    median: float
    first: list[float]
    total: list[float]


def truth(model: Model) -> Truth:
    """Takes the figures from 2^21 scrambled Sobol' points, and the indices from 2^17 pairs of such points."""
    d = len(model.inputs)
    sequence = qmc.Sobol(d, bits=52, seed=1)
    y = np.concatenate([model.at(model.values(sequence.random(2**17))) for _ in range(16)])
    cube = sobol(2 * d, 2**17, 2)
    a, b = model.values(cube[:, :d]), model.values(cube[:, d:])
    at_a, at_b = model.at(a), model.at(b) - y.mean()
    changes = [model.at(np.where(np.arange(d) == j, b, a)) - at_a for j in range(d)]
    return Truth(
        float(y.mean()) if model.exact_mean is None else model.exact_mean, float(y.std()), float(np.quantile(y, LEVEL)), float(np.median(y)),
        [float((change * at_b).mean() / y.var()) for change in changes], [float((change**2).mean() / 2 / y.var()) for change in changes])


def plain_errors(model: Model, true: Truth, runs: int) -> tuple[float, float]:
    """Returns the mean squared errors of the mean and the quantile of one plain Sobol' set."""
    samples = [model.at(model.values(sobol(len(model.inputs), runs, seed))) for seed in range(200)]
    return (float(np.mean([(y.mean() - true.mean) ** 2 for y in samples])),
            float(np.mean([(np.quantile(y, LEVEL) - true.quantile) ** 2 for y in samples])))


def standardised(model: Model, cube: Values) -> Values:
    """Returns normal scores for unbounded continuous inputs, and standardised values for the others."""
    columns = []
    for each, u in zip(model.inputs.values(), cube.T):
        distribution = each.distribution
        by_score = math.isinf(distribution.support()[1]) and hasattr(distribution.dist, "pdf")
        columns.append(stats.norm.ppf(u) if by_score else (distribution.ppf(u) - distribution.mean()) / distribution.std())
    return np.column_stack(columns)


def kriging(model: Model, cube: Values, y: Values, smoothness: float) -> float:
    """Returns the error of the mean of scikit-learn's fit. That of integrating the fit is left out, in its favour."""
    from sklearn.gaussian_process import GaussianProcessRegressor, kernels

    d = len(model.inputs)
    lengths = np.full(d, 1.5 * math.sqrt(d))
    shape = kernels.RBF(lengths, (0.1, 1e4)) if math.isinf(smoothness) else kernels.Matern(lengths, (0.1, 1e4), smoothness)
    kernel = kernels.ConstantKernel(1, (1e-3, 1e6)) * shape + kernels.WhiteKernel(1e-3, (1e-10, 1))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        fit = GaussianProcessRegressor(kernel, normalize_y=True).fit(standardised(model, cube), y)
    many = sobol(d, 2**14, 1000)
    return float((fit.predict(standardised(model, many)) - model.at(model.values(many))).mean())


def chaos(model: Model, cube: Values, y: Values) -> float:
    """Returns the mean of OpenTURNS's sparse chaos: LARS with corrected leave-one-out, on up to 500 terms."""
    import openturns as ot

    d = len(model.inputs)
    unbounded = [math.isinf(each.distribution.support()[1]) for each in model.inputs.values()]
    marginals = [ot.Normal() if each else ot.Uniform(0, 1) for each in unbounded]
    basis = ot.OrthogonalProductPolynomialFactory([ot.HermiteFactory() if each else ot.LegendreFactory() for each in unbounded])
    selection = ot.LeastSquaresStrategy(ot.LeastSquaresMetaModelSelectionFactory(ot.LARS(), ot.CorrectedLeaveOneOut()))
    algorithm = ot.FunctionalChaosAlgorithm(
        np.where(unbounded, stats.norm.ppf(cube), cube), y[:, None], ot.JointDistribution(marginals),
        ot.FixedStrategy(basis, max(500, math.comb(d + 2, 2))), selection)
    algorithm.run()
    return float(ot.FunctionalChaosRandomVector(algorithm.getResult()).getMean()[0])


# Each gives the error of the mean, from a model, its truth, and some of its runs.
PEERS: dict[str, Callable[[Model, Truth, Values, Values], float]] = {
    "scikit-learn, squared exponential": lambda model, true, cube, y: kriging(model, cube, y, math.inf),
    "scikit-learn, Matérn 5/2": lambda model, true, cube, y: kriging(model, cube, y, 2.5),
    "OpenTURNS, sparse chaos": lambda model, true, cube, y: chaos(model, cube, y) - true.mean,
}


def peer_error(name: str, model: Model, true: Truth, runs: int, seeds: int) -> float:
    """Returns the mean squared error of a peer's mean."""
    cubes = [sobol(len(model.inputs), runs, seed) for seed in range(seeds)]
    return float(np.mean([PEERS[name](model, true, cube, model.at(model.values(cube))) ** 2 for cube in cubes]))
