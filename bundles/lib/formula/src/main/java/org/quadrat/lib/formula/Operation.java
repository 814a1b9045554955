package org.quadrat.lib.formula;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a node of a formula's graph computes. Each is a static method of doubles, which compiled code calls. */
enum Operation {
    ADD(Operators.class, "add", 2),
    SUBTRACT(Operators.class, "subtract", 2),
    MULTIPLY(Operators.class, "multiply", 2),
    DIVIDE(Operators.class, "divide", 2),
    NEGATE(Operators.class, "negate", 1),
    LESS(Operators.class, "less", 2),
    AT_MOST(Operators.class, "atMost", 2),
    EQUAL(Operators.class, "equal", 2),
    NOT(Operators.class, "not", 1),
    AND(Operators.class, "and", 2),
    OR(Operators.class, "or", 2),
    IF(Operators.class, "choose", 3, "if"),
    POWER(Math.class, "pow", 2, "pow"),
    MIN(Math.class, "min", 2, "min"),
    MAX(Math.class, "max", 2, "max"),
    ABS(Math.class, "abs", 1, "abs"),
    SIGN(Math.class, "signum", 1, "sign"),
    FLOOR(Math.class, "floor", 1, "floor"),
    CEIL(Math.class, "ceil", 1, "ceil"),
    ROUND(Math.class, "rint", 1, "round"),
    MOD(Operators.class, "mod", 2, "mod"),
    SQRT(Math.class, "sqrt", 1, "sqrt"),
    CBRT(Math.class, "cbrt", 1, "cbrt"),
    HYPOT(Math.class, "hypot", 2, "hypot"),
    EXP(Math.class, "exp", 1, "exp"),
    EXPM1(Math.class, "expm1", 1, "expm1"),
    LOG(Math.class, "log", 1, "log", "ln"),
    LOG1P(Math.class, "log1p", 1, "log1p"),
    LOG10(Math.class, "log10", 1, "log10"),
    SIN(Math.class, "sin", 1, "sin"),
    COS(Math.class, "cos", 1, "cos"),
    TAN(Math.class, "tan", 1, "tan"),
    ASIN(Math.class, "asin", 1, "asin"),
    ACOS(Math.class, "acos", 1, "acos"),
    ATAN(Math.class, "atan", 1, "atan"),
    ATAN2(Math.class, "atan2", 2, "atan2"),
    SINH(Math.class, "sinh", 1, "sinh"),
    COSH(Math.class, "cosh", 1, "cosh"),
    TANH(Math.class, "tanh", 1, "tanh"),
    ERF(Operators.class, "erf", 1, "erf"),
    ERFC(Operators.class, "erfc", 1, "erfc"),
    GAMMA(Operators.class, "gamma", 1, "gamma"),
    LGAMMA(Operators.class, "logGamma", 1, "lgamma");

    /** The operations that users call by name. */
    static final Map<String, Operation> FUNCTIONS = functions();

    final Class<?> owner;
    final String method;
    final int arity;
    private final String names;

    Operation(Class<?> owner, String method, int arity, String... names) {
        this.owner = owner;
        this.method = method;
        this.arity = arity;
        this.names = String.join(" ", names);
    }

    private static Map<String, Operation> functions() {
        Map<String, Operation> functions = new TreeMap<>();
        for (Operation operation : values()) {
            for (String name : operation.names.split(" ", -1)) {
                functions.put(name, operation);
            }
        }
        functions.remove("");
        return Collections.unmodifiableMap(functions);
    }

    boolean isComparison() {
        return this == LESS || this == AT_MOST || this == EQUAL;
    }

    /** The value for constant arguments, by the very method that compiled code would call. */
    double apply(List<Double> arguments) {
        try {
            return (Double) owner.getDeclaredMethod(
                            method, Collections.nCopies(arity, double.class).toArray(Class<?>[]::new))
                    .invoke(null, arguments.toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot call " + method, e);
        }
    }
}
