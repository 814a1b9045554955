package org.quadrat.lib.reliability;

import java.util.ArrayList;
import java.util.List;
import org.quadrat.lib.approximation.Vectors;

/**
 * An orthonormal basis whose first few axes are given. It is kept as one Householder reflection for each of those, so
 * that a change of basis takes time in proportion to the dimension, and not to its square.
 */
final class Axes {
    private final List<double[]> mirrors = new ArrayList<>();

    /** Creates a basis that starts with these orthonormal vectors, up to their signs. */
    Axes(List<double[]> leading) {
        for (double[] axis : leading) {
            double[] normal = toAxes(axis.clone());
            int j = mirrors.size();
            normal[j] += Math.copySign(1, normal[j]);
            mirrors.add(Vectors.unit(normal));
        }
    }

    /** Replaces a vector with its coordinates along the axes, and returns it. */
    double[] toAxes(double[] vector) {
        for (int j = 0; j < mirrors.size(); j++) {
            reflect(mirrors.get(j), vector);
        }
        return vector;
    }

    /** Replaces coordinates along the axes with their vector, and returns it. */
    double[] fromAxes(double[] coordinates) {
        for (int j = mirrors.size() - 1; j >= 0; j--) {
            reflect(mirrors.get(j), coordinates);
        }
        return coordinates;
    }

    private static void reflect(double[] normal, double[] vector) {
        Vectors.add(-2 * Vectors.dot(normal, vector), normal, vector, vector.length);
    }
}
