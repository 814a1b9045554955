package org.quadrat.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.Wording;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Interval;

/** Writes an output's figures as a sentence would have them, with no more digits than a reader can use. */
final class Wordings {
    private final String unit;
    private final double spread;
    private final boolean oneSign;

    /** Prepares for values of which most lie from {@code low} to {@code high}, and have this standard deviation. */
    Wordings(String unit, double low, double high, double sd) {
        this.unit = unit.isEmpty() ? "" : " " + unit;
        spread = high > low ? high - low : sd;
        oneSign = low > 0 || high < 0;
    }

    /** Returns a value to between a hundredth and a thousandth of the spread, and a small one to two digits. */
    String number(double value) {
        double error = spread > 0 ? spread / 10 : Math.abs(value) / 1e4;
        return grouped(Value.withError(value, oneSign && value != 0 ? Math.min(error, Math.abs(value)) : error)
                .shown());
    }

    /** Returns an average like any other value, but with no more digits than its standard error supports. */
    String average(Estimate estimate) {
        double error = 3 * estimate.standardError().orElse(0);
        return error > spread / 10
                ? grouped(Value.withError(estimate.mean(), error).shown())
                : number(estimate.mean());
    }

    /** Returns whether an interval is so wide beside the spread that its average is only roughly known. */
    boolean isWide(Interval interval) {
        return interval.upper() - interval.lower() > spread / 10;
    }

    /** Returns a percentile, which for whole numbers needs no decimals. */
    String percentile(double value) {
        return value == Math.rint(value) && spread < 100 ? grouped(Wording.number(value)) : number(value);
    }

    String withUnit(String number) {
        return number + unit;
    }

    /** Returns a number with commas between its thousands. */
    static String grouped(String number) {
        Matcher whole = Pattern.compile("^-?\\d{4,}+(?!e)").matcher(number);
        return whole.find()
                ? whole.group().replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",") + number.substring(whole.end())
                : number;
    }

    /** Returns a probability as a percentage with two digits, or with as many as show that it is not 100%. */
    static String percent(double probability) {
        double rest = 100 * (1 - probability);
        return (probability > 0.9 && rest > 0
                        ? Value.withError(100 * probability, rest).shown()
                        : Wording.rounded(100 * probability, 2))
                + "%";
    }
}
