package org.quadrat.integrand.fmu;

import java.util.Optional;
import java.util.Set;
import org.w3c.dom.Element;

/**
 * A variable of an FMU.
 *
 * @param type as the names of FMI's functions have it, such as {@code Real} or {@code Int32}
 * @param obstacle why it cannot be set before a run, as a clause; empty if it can
 */
record Variable(
        String name,
        String reference,
        String type,
        boolean isArray,
        Optional<String> obstacle,
        double min,
        double max) {
    private static final Set<String> NOT_NUMBERS = Set.of("String", "Binary", "Clock");

    /**
     * Reads a variable's description.
     *
     * @param typed the element that gives its type, which from FMI 3 on is the variable's own
     */
    static Variable of(Element element, Element typed, int version) {
        String type =
                typed.getTagName().equals("Enumeration") ? version == 2 ? "Integer" : "Int64" : typed.getTagName();
        String causality = element.getAttribute("causality");
        Optional<String> obstacle = Optional.empty();
        if (element.getAttribute("variability").equals("constant")) {
            obstacle = Optional.of("it is a constant of the FMU");
        } else if (causality.equals("structuralParameter")) {
            obstacle = Optional.of("it is a structural parameter");
        } else if (!causality.equals("parameter")
                && !causality.equals("input")
                && !element.getAttribute("initial").equals("exact")) {
            // The FMU would accept a value, and silently do nothing with it.
            obstacle = Optional.of("the FMU calculates it from others");
        }
        return new Variable(
                element.getAttribute("name"),
                element.getAttribute("valueReference"),
                type,
                element.getElementsByTagName("Dimension").getLength() > 0,
                obstacle,
                Description.number(typed, "min").orElse(Double.NEGATIVE_INFINITY),
                Description.number(typed, "max").orElse(Double.POSITIVE_INFINITY));
    }

    Variable named(String alias) {
        return new Variable(alias, reference, type, isArray, obstacle, min, max);
    }

    boolean isNumber() {
        return !isArray && !NOT_NUMBERS.contains(type);
    }

    /** Returns whether it can take a value. */
    boolean allows(double value) {
        return value >= min
                && value <= max
                && (type.matches("Real|Float\\d+")
                        || (type.equals("Boolean") ? value == 0 || value == 1 : value == Math.rint(value)));
    }
}
