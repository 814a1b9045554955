package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Estimate;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;
import org.quadrat.api.study.StudyReader;

class PilotTest extends InFramework {
    private static Result printer(Settings settings) {
        return quadrat.launcher
                .service(Quadrat.class)
                .run(quadrat.launcher
                        .service(StudyReader.class)
                        .read(Path.of(Checkout.example("printer.toml")))
                        .withSettings(settings));
    }

    /** The fitted model's figures by another program; its means have about 0.2% of error, and its cuts 3 points. */
    @Test
    void thePrinterGivesItsMeansAndCutsAndAPilotHalvesTheErrorAgain() {
        Result lhs = printer(Settings.NONE.withSeed(1).withReplicates(3000));
        List<Result> pilots = LongStream.range(0, 9)
                .mapToObj(seed -> printer(
                        Settings.NONE.withSampler("rank-lhs").withSeed(seed).with(Settings.PILOT, 10L)))
                .toList();
        Map.of(
                        "energy_miss",
                        List.of(0.2226, 0.31),
                        "energy_loss",
                        List.of(0.6972, 0.44),
                        "contact_miss",
                        List.of(0.2054, 0.35),
                        "contact_loss",
                        List.of(3.52e-5, 0.52))
                .forEach((name, known) -> {
                    Estimate plain = lhs.output(name);
                    double variance = plain.replicateVariance().orElseThrow();
                    assertThat(plain.mean())
                            .as(name)
                            .isCloseTo(
                                    known.get(0),
                                    within(4.5
                                            * Math.hypot(plain.standardError().orElseThrow(), 0.002 * known.get(0))));
                    assertThat(1 - 100 * variance / Math.pow(plain.sd().orElseThrow(), 2))
                            .as(name)
                            .isCloseTo(known.get(1), within(3.5 * Math.hypot(0.03, 0.7 * Math.sqrt(2.5 / 3000))));
                    double[] errors = pilots.stream()
                            .map(result -> result.output(name))
                            .mapToDouble(each ->
                                    each.replicateVariance().orElseThrow() + Math.pow(each.mean() - plain.mean(), 2))
                            .sorted()
                            .toArray();
                    assertThat(errors[4] / variance).as(name).isLessThan(name.startsWith("energy") ? 0.5 : 1);
                });
        assertThat(pilots.get(0).evaluations()).isEqualTo(10_010);
    }

    /**
     * The sum of four standard normals is above 2 with the chance 0.158655; along its direction only one interval of
     * the 50 is in doubt.
     */
    @Test
    void aRotationIsUnbiasedAndFindsTheDirection() throws IOException {
        write(
                "s.toml",
                "[inputs]\nx = { dist = \"normal\", mean = 0, sd = 1, count = 4 }\n[outputs]\ns = \"sum(x)\"\ntwice = \"2 * s\"\nflat = \"0 * s\"\nhigh = \"s > 2\"\nskew = \"x[1]^2 * x[2]^2\"");
        Json result = here("run s.toml --sampler lhs --n 50 --replicates 2000 --pilot 40 --seed 1 --format json")
                .json();
        assertThat(result.number("/outputs/high/mean"))
                .isCloseTo(0.158655, within(4.5 * result.number("/outputs/high/standardError")));
        assertThat(result.number("/outputs/skew/mean"))
                .isCloseTo(1, within(4.5 * result.number("/outputs/skew/standardError")));
        assertThat(result.number("/outputs/high/replicateVariance")).isLessThan(0.25 / 2500);
        assertThat(String.join("\n", result.under("/notes").values()))
                .contains("\"twice\": its direction is nearly", "\"flat\": it is flat");
        assertThat(here("run s.toml --pilot 9 --sampler simplex-map:sorted=true")
                        .err())
                .contains("does not cover the unit cube evenly");
        assertThat(here("run s.toml --pilot 5").err()).contains("--pilot 6 or more");
    }

    /** 600 seeds give the coverage to 0.009. The method may err on the wide side. */
    @ParameterizedTest
    @CsvSource({"exp-sum:d=4, 8.717211620141285, 0.98", "ishigami, 3.5, 0.99", "formula:y=x1+x2, 1, 1"})
    void oneReplicateGetsAnApproximateInterval(String integrand, double truth, double atMost) {
        Study study = Study.EMPTY
                .withIntegrand(Spec.parse(integrand))
                .withSettings(Settings.NONE.withSampler("lhs").withN(200).with(Settings.ERROR, "regression"));
        List<Result> results = LongStream.range(0, 600)
                .mapToObj(seed ->
                        quadrat.launcher.service(Quadrat.class).run(study.withSettings(Settings.NONE.withSeed(seed))))
                .toList();
        assertThat(results.stream()
                                .filter(result -> result.output("y")
                                        .interval()
                                        .orElseThrow()
                                        .contains(truth))
                                .count()
                        / 600.0)
                .isBetween(0.95 - 3.5 * 0.009, atMost);
        assertThat(results.get(0).evaluations()).isEqualTo(200);
        assertThat(results.get(0).notes()).anyMatch(note -> note.text().contains("approximate"));
        assertThat(here("run --integrand ishigami --error regression --sampler random")
                        .status())
                .isEqualTo(2);
    }
}
