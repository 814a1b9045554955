package org.quadrat.api;

/** Refuses at once what could only end in an {@code OutOfMemoryError}. */
public final class Heap {
    private Heap() {}

    /** The bytes that one large thing may take: half the heap, since the collector needs room too. */
    public static long budget() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    /**
     * Checks that something fits.
     *
     * @param what the subject of the sentence "... needs 900 MB"
     * @throws InvalidInputException if it is beyond the budget
     */
    public static void require(long bytes, String what) {
        if (bytes > budget()) {
            long megabytes = (bytes >> 20) + 1;
            boolean hopeless = megabytes > 1 << 20;
            throw new InvalidInputException(what + " needs " + (hopeless ? "more than a terabyte" : megabytes + " MB")
                    + ", but may take only " + (budget() >> 20) + " MB, half the heap; make it smaller"
                    + (hopeless ? "" : ", or set JAVA_OPTS=-Xmx" + 3 * megabytes + "m"));
        }
    }
}
