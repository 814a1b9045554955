package org.quadrat.dependence.archimedean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.quadrat.api.dependence.Dependence;
import org.quadrat.testkit.DependenceContract;

/** Each against its distribution function in closed form. */
class ArchimedeanTest {
    private static final List<Double> CORNER = List.of(0.3, 0.5, 0.4, 0.8);

    private static double sum(int size, DoubleUnaryOperator inverse) {
        return CORNER.stream().limit(size).mapToDouble(inverse::applyAsDouble).sum();
    }

    @Nested
    class OfClayton extends DependenceContract {
        @Override
        protected Dependence plugin() {
            return new Clayton();
        }

        @Override
        protected List<Case> cases() {
            return List.of(
                    new Case(
                            "clayton:inputs=a,b,c,d:tau=0.5",
                            CORNER,
                            Math.pow(sum(4, u -> Math.pow(u, -2) - 1) + 1, -0.5)),
                    new Case("clayton:inputs=a,b:theta=500", CORNER, 0.3),
                    new Case("clayton:inputs=a,b:theta=1e-9", CORNER, 0.15));
        }
    }

    @Nested
    class OfGumbel extends DependenceContract {
        @Override
        protected Dependence plugin() {
            return new Gumbel();
        }

        @Override
        protected List<Case> cases() {
            return List.of(
                    new Case(
                            "gumbel:inputs=a,b,c,d:tau=0.5",
                            CORNER,
                            Math.exp(-Math.sqrt(sum(4, u -> Math.pow(Math.log(u), 2))))),
                    new Case("gumbel:inputs=a,b,c:theta=500", CORNER, 0.3),
                    new Case("gumbel:inputs=a,b,c:theta=1", CORNER, 0.06));
        }
    }

    @Nested
    class OfFrank extends DependenceContract {
        @Override
        protected Dependence plugin() {
            return new Frank();
        }

        private double cdf(int size, double theta) {
            return -Math.log1p(Math.expm1(-theta)
                            * Math.exp(sum(size, u -> Math.log(Math.expm1(-theta * u) / Math.expm1(-theta)))))
                    / theta;
        }

        @Override
        protected List<Case> cases() {
            return List.of(
                    new Case("frank:inputs=a,b,c,d:theta=4", CORNER, cdf(4, 4)),
                    new Case("frank:inputs=a,b:theta=-3", CORNER, cdf(2, -3)),
                    new Case("frank:inputs=a,b,c:theta=500", CORNER, 0.3));
        }

        /** By SciPy's quad and brentq on the same definition. */
        @Test
        void findsThetaFromTau() {
            assertThat(new Frank().theta(0.5)).isCloseTo(5.7362827, within(1e-6));
        }
    }
}
