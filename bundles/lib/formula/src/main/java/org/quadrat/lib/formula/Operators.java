package org.quadrat.lib.formula;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The operations that {@link Math} lacks. A comparison with NaN gives NaN, not false, so that an undefined value fails
 * its run and is never counted as "the event did not happen".
 */
final class Operators {
    private Operators() {}

    static double add(double a, double b) {
        return a + b;
    }

    static double subtract(double a, double b) {
        return a - b;
    }

    static double multiply(double a, double b) {
        return a * b;
    }

    static double divide(double a, double b) {
        return a / b;
    }

    static double negate(double a) {
        return -a;
    }

    static double less(double a, double b) {
        return a < b ? 1 : a >= b ? 0 : Double.NaN;
    }

    static double atMost(double a, double b) {
        return a <= b ? 1 : a > b ? 0 : Double.NaN;
    }

    static double equal(double a, double b) {
        return a == b ? 1 : a < b || a > b ? 0 : Double.NaN;
    }

    static double not(double a) {
        return choose(a, 0, 1);
    }

    static double and(double a, double b) {
        return choose(a, choose(b, 1, 0), 0);
    }

    static double or(double a, double b) {
        return choose(a, 1, choose(b, 1, 0));
    }

    /** The branch that is not taken may be undefined. */
    static double choose(double condition, double then, double otherwise) {
        return condition == 0 ? otherwise : Double.isNaN(condition) ? Double.NaN : then;
    }

    /** Has the sign of b, as in R and Python. */
    static double mod(double a, double b) {
        double remainder = a % b;
        return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
    }

    static double erf(double a) {
        return Erf.value(a);
    }

    static double erfc(double a) {
        return Erfc.value(a);
    }

    static double gamma(double a) {
        return Gamma.value(a);
    }

    static double logGamma(double a) {
        return LogGamma.value(a);
    }
}
