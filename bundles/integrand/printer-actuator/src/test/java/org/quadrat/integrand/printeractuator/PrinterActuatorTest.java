package org.quadrat.integrand.printeractuator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.model.Batch;
import org.quadrat.api.model.Integrand;
import org.quadrat.testkit.IntegrandContract;

class PrinterActuatorTest extends IntegrandContract {
    @Override
    protected Integrand plugin() {
        return new PrinterActuator();
    }

    @Override
    protected double tolerance() {
        return 1e-5;
    }

    /** By SciPy's solve_ivp with DOP853 and events, at a tolerance of 1e-11. */
    @Override
    protected List<Case> cases() {
        return List.of(
                new Case(
                        "printer-actuator",
                        List.of(61.3, 2.92, 0.403, 9.67, 117.5, 6.67),
                        List.of(13.1048754, 0.161644653)),
                new Case(
                        "printer-actuator",
                        List.of(69.3, 3.72, 0.563, 7.27, 165.5, 5.47),
                        List.of(11.6920235, 0.194785541)),
                new Case(
                        "printer-actuator",
                        List.of(57.3, 2.52, 0.323, 10.87, 93.5, 7.27),
                        List.of(9.94014251, 0.166158025)),
                new Case(
                        "printer-actuator:voltage=30:gap=1:force=5:depth=0.05:exponent=1.5",
                        List.of(61.3, 2.92, 0.403, 9.67, 117.5, 6.67),
                        List.of(17.6687258, 0.163499355)));
    }

    @ParameterizedTest
    @CsvSource({
        "printer-actuator:voltage=0.5, 0.403, never reaches",
        "printer-actuator:gap=0.01, 0.403, never leaves",
        "printer-actuator, -0.1, must be positive"
    })
    void aStrokeThatPrintsNothingIsAFailedRun(String spec, double mass, String reason) {
        Batch batch =
                new Batch(1, 1, new double[][] {{61.3}, {2.92}, {mass}, {9.67}, {117.5}, {6.67}}, new double[2][1]);
        create(spec).evaluate(batch);
        assertThat(batch.failures().get(0)).contains(reason);
    }
}
