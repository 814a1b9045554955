package org.quadrat.api.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.quadrat.api.Wording;

/** Rounds a number to the second digit of its error. */
final class Rounding {
    private Rounding() {}

    static String of(double number, double error) {
        if (error <= Math.ulp(number)) {
            return Math.abs(number) >= 1e7 && Math.abs(number) < 1e12
                    ? BigDecimal.valueOf(number).toPlainString()
                    : Wording.number(number);
        }
        BigDecimal digits = new BigDecimal(error).round(new MathContext(2));
        int lastPlace = digits.precision() - digits.scale() - 2;
        BigDecimal rounded = new BigDecimal(number).setScale(-lastPlace, RoundingMode.HALF_EVEN);
        double size = Math.max(Math.abs(number), error);
        if (size >= 1e-5 && size < 1e12) {
            return rounded.toPlainString();
        }
        if (rounded.signum() == 0) {
            return "0";
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
