"""OpenTURNS's annealing of a Latin hypercube of 100 x 10, with ever more steps until it is good enough.

`openturns_peer.py discrepancy|maximin` prints the seconds of the first attempt that reaches a squared centred
discrepancy of 0.0152 or a smallest distance of 0.917, and that figure.
"""

import sys
import time

import openturns as ot


def main() -> None:
    maximin = sys.argv[1] == "maximin"
    cube = getattr(ot, "JointDistribution", ot.ComposedDistribution)([ot.Uniform(0, 1)] * 10)
    start = ot.LHSExperiment(cube, 100)
    start.setAlwaysShuffle(True)
    criterion = ot.SpaceFillingPhiP(50) if maximin else ot.SpaceFillingC2()
    for steps in (round(12_500 * 2 ** (k / 2)) for k in range(12)):
        # Its default cooling ends too soon to reach either figure.
        annealing = ot.SimulatedAnnealingLHS(start, criterion, ot.GeometricProfile(1e-3, 1e-4 ** (1 / steps), steps))
        begun = time.perf_counter()
        design = annealing.generate()
        seconds = time.perf_counter() - begun
        figure = ot.SpaceFillingMinDist().evaluate(design) if maximin else criterion.evaluate(design) ** 2
        if figure >= 0.917 if maximin else figure <= 0.0152:
            print(seconds, figure)
            return
    sys.exit("OpenTURNS did not reach the figure")


if __name__ == "__main__":
    main()
