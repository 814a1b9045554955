package org.quadrat.lib.reliability;

import java.util.List;
import java.util.Optional;
import org.quadrat.lib.approximation.Vectors;

/** The points that lie beyond a plane: those whose coordinate along a unit vector exceeds a distance. Immutable. */
public final class HalfSpace {
    private static final int MOST_SWEEPS = 1000;

    private final double[] direction;
    private final double distance;

    HalfSpace(double[] direction, double distance) {
        this.direction = direction;
        this.distance = distance;
    }

    /** Returns where a linear function is negative, given its value and its gradient, which is not 0, at one point. */
    public static HalfSpace below(double value, double[] gradient, double[] point) {
        double length = Vectors.length(gradient);
        return new HalfSpace(Vectors.times(-1 / length, gradient), (value - Vectors.dot(gradient, point)) / length);
    }

    /** Returns the unit vector that leads into the half-space. */
    public double[] direction() {
        return direction.clone();
    }

    /** Returns the distance of the plane from the origin, which is negative if the origin lies in the half-space. */
    public double distance() {
        return distance;
    }

    /** Returns the half-space whose plane lies so much further along the direction. */
    HalfSpace moved(double further) {
        return new HalfSpace(direction, distance + further);
    }

    /** Returns how far a point is outside, which is negative for one that is inside. */
    public double shortfall(double[] point) {
        return distance - Vectors.dot(direction, point);
    }

    /**
     * Returns the point nearest to the origin that lies in all of some half-spaces, by the method of Hildreth (1957).
     * It is empty if they have no point in common.
     */
    public static Optional<double[]> nearestCommonPoint(List<HalfSpace> spaces) {
        double[] point = new double[spaces.get(0).direction.length];
        double[] multipliers = new double[spaces.size()];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double moved = 0;
            for (int k = 0; k < multipliers.length; k++) {
                double step = Math.max(-multipliers[k], spaces.get(k).shortfall(point));
                multipliers[k] += step;
                Vectors.add(step, spaces.get(k).direction, point, point.length);
                moved += Math.abs(step);
            }
            if (moved < 1e-10) {
                break;
            }
        }
        return spaces.stream().allMatch(space -> space.shortfall(point) < 1e-3) ? Optional.of(point) : Optional.empty();
    }
}
