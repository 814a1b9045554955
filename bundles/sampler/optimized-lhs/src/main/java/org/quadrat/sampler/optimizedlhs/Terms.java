package org.quadrat.sampler.optimizedlhs;

/** The sum that every step needs. */
final class Terms {
    private Terms() {}

    /** In four strands, so that no addition waits for the one before. */
    static double sum(double[] terms) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k + 3 < terms.length; k += 4) {
            first += terms[k];
            second += terms[k + 1];
            third += terms[k + 2];
            fourth += terms[k + 3];
        }
        for (; k < terms.length; k++) {
            first += terms[k];
        }
        return first + second + (third + fourth);
    }
}
