package org.quadrat.integrand.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/**
 * The format of a placeholder, written as for C's printf but without the percent sign: {@code 10.4f}.
 *
 * @param flags {@code -} or {@code <} aligns to the left, {@code +} always gives a sign, and {@code 0} pads with zeros
 * @param width the characters of the field, or 0 for as many as the number needs
 * @param precision the digits after the point, or the significant ones for {@code g}
 * @param type one of {@code fFeEgGd}, or empty for as many digits as fit
 */
record FieldFormat(String flags, int width, int precision, String type) {
    private static final Pattern FORM =
            Pattern.compile("%?([-<>+0]*)([1-9]\\d{0,2})?(?:(?:\\.(\\d{1,2}))?([fFeEgG])|(d))?");
    private static final int DEFAULT_PRECISION = 6;
    private static final int ALL_DIGITS = 17;

    /**
     * Reads a format.
     *
     * @throws InvalidInputException if it is none
     */
    static FieldFormat parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches() || (form.group(2) == null && form.group(4) == null && form.group(5) == null)) {
            throw new InvalidInputException(Wording.quote(text)
                    + " is no format of a placeholder; write one such as 10.4f, 12.5e, 6d, or just a width."
                    + "\nTo pass ${...} on as it is, write $${...}.");
        }
        return new FieldFormat(
                form.group(1),
                form.group(2) == null ? 0 : Integer.parseInt(form.group(2)),
                form.group(3) == null ? DEFAULT_PRECISION : Integer.parseInt(form.group(3)),
                form.group(4) != null ? form.group(4) : form.group(5) != null ? "d" : "");
    }

    /**
     * Writes a value in its field.
     *
     * @throws InvalidInputException if it does not fit, or is not whole where it must be
     */
    String apply(double value) {
        if (!Double.isFinite(value) || (type.equals("d") && value != Math.rint(value))) {
            throw new InvalidInputException(
                    Wording.number(value) + " is not a " + (type.equals("d") ? "whole" : "finite")
                            + " number; use another format, such as " + (width == 0 ? "" : width) + ".4f");
        }
        String sign = value < 0 ? "-" : flags.contains("+") ? "+" : "";
        String digits = digits(Math.abs(value), width - sign.length());
        int padding = width == 0 ? 0 : width - sign.length() - digits.length();
        if (padding < 0) {
            throw new InvalidInputException(sign + digits + " does not fit into " + Wording.count(width, "character")
                    + "; widen the field, give fewer decimals, or give just the width, for as many digits as fit");
        }
        if (flags.contains("-") || flags.contains("<")) {
            return sign + digits + " ".repeat(padding);
        }
        return flags.contains("0") ? sign + "0".repeat(padding) + digits : " ".repeat(padding) + sign + digits;
    }

    private String digits(double size, int room) {
        if (type.isEmpty()) {
            return fitted(size, room);
        }
        // Fortran takes the last digits of a field without a point for decimals, so only d goes without one.
        String pattern = type.equals("d")
                ? "%.0f"
                : "%" + (precision == 0 && !type.equalsIgnoreCase("g") ? "#." : ".") + precision
                        + type.replace('F', 'f');
        return String.format(Locale.ROOT, pattern, size);
    }

    /** Returns the text with the most significant digits that fits. It always has a decimal point. */
    private static String fitted(double size, int room) {
        String text = "";
        for (int digits = ALL_DIGITS; digits > 0; digits--) {
            BigDecimal rounded =
                    BigDecimal.valueOf(size).round(new MathContext(digits)).stripTrailingZeros();
            text = rounded.toPlainString() + (rounded.scale() > 0 ? "" : ".");
            if (text.length() > room) {
                String figures = rounded.unscaledValue().toString();
                text = figures.charAt(0) + "." + figures.substring(1) + "e"
                        + (rounded.precision() - rounded.scale() - 1);
            }
            if (text.length() <= room) {
                break;
            }
        }
        return text;
    }
}
