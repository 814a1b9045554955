package org.quadrat.surrogate.polynomialchaos;

import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A product of orthonormal polynomials in some of the inputs.
 *
 * @param degrees the degree in each input that it depends on, by the input's place
 */
record Term(SortedMap<Integer, Integer> degrees) {
    static final Term CONSTANT = new Term(new TreeMap<>());

    int degree(int input) {
        return degrees.getOrDefault(input, 0);
    }

    /** Returns this term with a higher degree in one input. */
    Term raised(int input, int by) {
        SortedMap<Integer, Integer> raised = new TreeMap<>(degrees);
        raised.merge(input, by, Integer::sum);
        return new Term(raised);
    }

    /** Returns its values at some points, from the polynomials' values there by input and degree. */
    double[] values(double[][][] polynomials) {
        double[] values = polynomials[0][0].clone();
        degrees.forEach((input, degree) -> {
            double[] factor = polynomials[input][degree];
            for (int i = 0; i < values.length; i++) {
                values[i] *= factor[i];
            }
        });
        return values;
    }
}
