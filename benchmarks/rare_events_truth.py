#!/usr/bin/env python3
"""Computes the probabilities of the held-back problems, and prints them beside those on record. Needs SciPy.

In each problem g falls as the first input rises. Given the other inputs, the probability of failure is therefore
Φ(-z), where z is the first input's normal score at the root of g. That is averaged over the other inputs by importance
sampling with scrambled Sobol' points. The standard error comes from independent scrambles. That converges slowly on
three problems with separate regions, so their figures on record come from quadrature, and the sampling only checks them.

Whoever tunes a method should not read this file.
"""

import argparse

import numpy as np
from scipy import stats
from scipy.special import logsumexp, ndtr, ndtri
from scipy.stats import qmc

from rare_events_problems import HELD_BACK, Input, Problem, Values

SCRAMBLES = 16
BATCH = 2**14
GRID = np.linspace(-10, 10, 101)


def conditional(problem: Problem, others: Values) -> Values:
    """Returns the probability of failure given the scores of all inputs but the first, by bisection from -12 to 12."""
    name, first = next(iter(problem.inputs.items()))
    root = np.zeros(len(others))
    values = problem.values(np.column_stack([root, others]))
    for halving in range(20):
        root += np.where(problem.at(values | {name: first.at_score(root)}) < 0, -6, 6) / 2**halving
    return np.asarray(ndtr(-root))


def terms(problem: Problem, mean: Values, covariance: Values, sequence: qmc.Sobol) -> tuple[Values, Values]:
    """Returns a batch of points and their terms of the estimate.

    The points come from an even mixture of the given normal and a wider twin, which guards against a poor fit.
    """
    d = len(mean)
    scales = np.array([1, 1 + 1.5 / np.sqrt(d)])
    variances, axes = np.linalg.eigh(covariance)
    # No direction is narrower than the inputs' own density, and the widest takes the first and best Sobol' coordinate.
    sds, axes = np.sqrt(np.maximum(variances[::-1], 1)), axes[:, ::-1]
    scores = np.concatenate(np.multiply.outer(scales, ndtri(sequence.random(BATCH // 2))))
    points = mean + (scores * sds) @ axes.T
    log_mixture = logsumexp([stats.norm.logpdf(scores, scale=scale).sum(axis=1) for scale in scales], axis=0) - np.log(2) - np.log(sds).sum()
    return points, conditional(problem, points) * np.exp(stats.norm.logpdf(points).sum(axis=1) - log_mixture)


def probability(problem: Problem, batches: int, seed: int) -> tuple[float, float]:
    """Returns the probability and its relative standard error. The points that fit the normal enter no estimate."""
    d = problem.dimension - 1
    random = np.random.default_rng(seed)
    mean, covariance = np.zeros(d), np.eye(d) * (1 + 16 / d)
    for _ in range(6):
        sequence = qmc.Sobol(d, bits=52, seed=random)
        points, weights = map(np.concatenate, zip(*(terms(problem, mean, covariance, sequence) for _ in range(4))))
        mean = np.average(points, axis=0, weights=weights)
        covariance = np.atleast_2d(np.cov(points.T, aweights=weights, ddof=0))
    sequences = [qmc.Sobol(d, bits=52, seed=random) for _ in range(SCRAMBLES)]
    estimates = [np.mean([terms(problem, mean, covariance, sequence)[1] for _ in range(batches)]) for sequence in sequences]
    return float(np.mean(estimates)), float(stats.sem(estimates) / np.mean(estimates))


def weights_on(scores: Values) -> Values:
    """Returns the trapezoidal rule's weights for the normal density, which converge very fast for a smooth integrand."""
    return np.asarray(stats.norm.pdf(scores) * (scores[1] - scores[0]))


def cdf(each: Input, values: Values) -> Values:
    scores = np.linspace(-12, 12, 240_001)
    return np.asarray(ndtr(np.interp(values, each.at_score(scores), scores)))


def shackles(inputs: dict[str, Input]) -> float:
    """Integrates over the load, given which the four pairs are independent."""
    load = inputs["load"].at_score(GRID)
    pair = cdf(inputs["x1"], load) * cdf(inputs["x2"], load)
    return float(weights_on(GRID) @ (pair * (2 - pair) * (1 + (1 - pair) ** 2)))


def shrink_fit(inputs: dict[str, Input]) -> float:
    """Integrates over the warm overlap, given which slipping and yielding are independent."""
    weights = weights_on(GRID)
    overlap = np.subtract.outer(inputs["overlap"].at_score(GRID), 0.2 * inputs["warmth"].at_score(GRID))
    slips = (1 - cdf(inputs["torque"], 175 * np.multiply.outer(overlap, inputs["friction"].at_score(GRID)))) @ weights
    yields = cdf(inputs["strength"], 4.8 * overlap)
    return float(weights @ (slips + yields - slips * yields) @ weights)


def pipeline(inputs: dict[str, Input]) -> float:
    """Integrates over the pressure and the steel, given which the six pits are independent. A kink calls for a finer grid."""
    fine, weights = np.linspace(-10, 10, 2001), weights_on(GRID)
    ratio = np.divide.outer(inputs["pressure"].at_score(fine), 0.036 * inputs["steel"].at_score(GRID))
    critical = np.sqrt(np.multiply.outer(2 * np.maximum(-np.log(ratio), 0), 0.31 + inputs["span"].at_score(GRID) ** -2))
    return float(weights_on(fine) @ (1 - (cdf(inputs["depth"], critical) @ weights) ** 6) @ weights)


QUADRATURES = {"pipeline": pipeline, "shackles": shackles, "shrink-fit": shrink_fit}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="problems to compute (default: all)")
    parser.add_argument("--batches", type=int, default=32, help=f"batches of {BATCH} points in each scramble; a power of two")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    print("| Problem | By sampling | Relative standard error | By quadrature | On record |\n| --- | --- | --- | --- | --- |")
    for problem in HELD_BACK:
        if not arguments.names or problem.name in arguments.names:
            value, error = probability(problem, arguments.batches, arguments.seed)
            quadrature = f"{QUADRATURES[problem.name](problem.inputs):.5e}" if problem.name in QUADRATURES else "-"
            print(f"| {problem.name} | {value:.5e} | {error:.0e} | {quadrature} | {problem.probability:.5e} |", flush=True)


if __name__ == "__main__":
    main()
