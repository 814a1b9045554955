package org.quadrat.surrogate.singleindex;

import java.util.List;
import org.quadrat.lib.approximation.OrthonormalPolynomials;

/** The polynomials of each input up to a degree, of which the index is a weighted sum. Those of degree 1 come first. */
record Features(List<OrthonormalPolynomials> polynomials, int degree) {
    /** Returns the values of each feature at some points. */
    double[][] at(double[][] points) {
        double[][] features = new double[degree * points.length][];
        for (int j = 0; j < points.length; j++) {
            double[][] own = polynomials.get(j).values(points[j], degree);
            for (int p = 1; p <= degree; p++) {
                features[(p - 1) * points.length + j] = own[p];
            }
        }
        return features;
    }
}
