package org.quadrat.integrand.fmu.worker;

/**
 * One line of the script.
 *
 * @param kind {@code set} gives a variable the input in {@code column}, which must lie from {@code first} to
 *     {@code second}. {@code fix} gives it the value {@code first}. {@code run} goes on to the time {@code first} in
 *     {@code second} equal steps. {@code get} reads a variable into the output in {@code column}
 */
record Instruction(String kind, String type, int reference, int column, double first, double second, String name) {
    static Instruction parse(String line) {
        String[] words = line.split(" ", 7);
        return new Instruction(
                words[0],
                words[1],
                Integer.parseUnsignedInt(words[2]),
                Integer.parseInt(words[3]),
                Double.parseDouble(words[4]),
                Double.parseDouble(words[5]),
                words[6]);
    }

    boolean is(String other) {
        return kind.equals(other);
    }
}
