package org.quadrat.lib.strata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class StrataTest {
    @Property(seed = "1", tries = 3000)
    void theOutermostPointsStayInsideTheirInterval(
            @ForAll @LongRange(min = 1, max = 1_000_000_000_000L) long count, @ForAll long pick) {
        Strata strata = new Strata(count);
        for (long stratum : new long[] {0, Math.floorMod(pick, count), count - 1}) {
            for (double x :
                    new double[] {strata.point(stratum, 0), strata.point(stratum, -1), strata.centre(stratum)}) {
                assertThat(new BigDecimal(x).multiply(BigDecimal.valueOf(count)))
                        .isStrictlyBetween(BigDecimal.valueOf(stratum), BigDecimal.valueOf(stratum + 1));
                assertThat((long) (x * (double) count)).isEqualTo(stratum);
            }
        }
    }

    @Test
    void theBitsSayWhereInTheInterval() {
        assertThat(new Strata(5).centre(3)).isCloseTo(0.7, within(2e-16));
        assertThat(new Strata(5).point(3, 1L << 62)).isCloseTo(0.65, within(1e-15));
    }
}
