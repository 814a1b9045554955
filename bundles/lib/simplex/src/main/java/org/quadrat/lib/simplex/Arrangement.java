package org.quadrat.lib.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.quadrat.api.Note;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.sampler.Guarantee;
import org.quadrat.api.sampler.RandomKey;

/**
 * The order in which a point's coordinates are handed out. A symmetric model sees the same in any. Shuffled, a uniform
 * point of the simplex is a uniform point of the cube, so any other model loses precision but gets no bias.
 */
public record Arrangement(boolean sorted) {
    public static final Option<Boolean> SORTED =
            Option.flag("sorted", "Keep each point's coordinates in rising order, in the simplex itself");

    /**
     * One draw of 64 bits serves several swaps, while their choices number at most this. No order is then favoured by
     * 2<sup>-44</sup>.
     */
    private static final long CHOICES_PER_DRAW = 1 << 20;

    /** Makes the points of consecutive rows, in any order of coordinates. */
    @FunctionalInterface
    public interface Points {
        void next(long row, double[] point);
    }

    public static Arrangement of(Options options) {
        return new Arrangement(options.get(SORTED));
    }

    /** Those guarantees of the shuffled points that hold in this arrangement. */
    public Set<Guarantee> keeping(Set<Guarantee> shuffled) {
        return sorted ? Set.of() : shuffled;
    }

    public List<Note> notes() {
        return sorted
                ? List.of(
                        Note.warning(
                                "Sorted points give right results only if the inputs share one distribution and the model does not depend on their order."))
                : List.of();
    }

    /** Writes a block of points, as {@link Replicate#fill} does. */
    public void fill(Points points, RandomKey key, long firstRow, int rows, double[][] columns, int offset) {
        double[] point = new double[columns.length];
        for (int i = 0; i < rows; i++) {
            points.next(firstRow + i, point);
            if (sorted) {
                Arrays.sort(point);
            } else {
                shuffle(point, key, (firstRow + i) * point.length);
            }
            for (int j = 0; j < point.length; j++) {
                columns[j][offset + i] = point[j];
            }
        }
    }

    private static void shuffle(double[] point, RandomKey key, long position) {
        long bits = 0;
        long choices = CHOICES_PER_DRAW;
        for (int i = 1; i < point.length; i++) {
            long bound = i + 1L;
            choices *= bound;
            if (choices > CHOICES_PER_DRAW) {
                bits = key.bits(position + i);
                choices = bound;
            }
            // Read as a fraction, the bits times the bound give a place and a further fraction.
            int place = (int) (Math.multiplyHigh(bits, bound) + ((bits >> 63) & bound));
            bits *= bound;
            double moved = point[place];
            point[place] = point[i];
            point[i] = moved;
        }
    }
}
