package org.quadrat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.runner.Outpost;
import org.quadrat.api.runner.RemoteRunner;
import org.quadrat.api.study.ModelSession;
import org.quadrat.api.study.Progress;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

/** The messages to other machines, through a runner that hands them to an engine in this process. */
class RemoteTest {
    @TempDir
    Path folder;

    private final List<byte[]> requests = new CopyOnWriteArrayList<>();
    private final AtomicInteger links = new AtomicInteger();
    private byte[] recipe;
    private UnaryOperator<byte[]> damage = answer -> answer;

    private final class Loopback implements RemoteRunner {
        @Override
        public String name() {
            return "loopback";
        }

        @Override
        public String summary() {
            return "Answers in this process";
        }

        @Override
        public Link open(Parcel parcel, Options options) {
            links.incrementAndGet();
            recipe = parcel.recipe();
            Outpost.Handler handler = new RemoteEngine(Fixtures.plugins()).serve(parcel.recipe(), folder);
            return new Link() {
                @Override
                public int capacity() {
                    return 2;
                }

                @Override
                public byte[] call(byte[] request) {
                    requests.add(request);
                    return damage.apply(handler.apply(request));
                }

                @Override
                public void close() {
                    handler.close();
                }
            };
        }
    }

    private final Quadrat engine = Fixtures.engine(new Loopback());

    private static Study remote(Study study) {
        return study.withSettings(Settings.NONE.with(Settings.RUNNER, Spec.parse("loopback")));
    }

    private static final Study STUDY = Fixtures.integrand("exp-sum")
            .plusConstants(Map.of("größe", 0.1))
            .plusFormula("root", "sqrt(x1 - 0.01)")
            .withSettings(Fixtures.settings("sobol", 64, 10).with(Settings.ON_FAILURE, "skip"));

    @Test
    void aPilotAndAGrowingDesignGiveTheBitsOfThreadsOverOneLink() {
        Study study =
                STUDY.withSettings(Settings.NONE.with(Settings.PILOT, 30L).with(Settings.RELATIVE_TOLERANCE, 0.003));
        Result here = engine.run(study);
        Result there = engine.run(remote(study));
        assertThat(here.sampling().n()).isGreaterThan(64);
        assertThat(here.failed()).isPositive();
        assertThat(there.outputs()).isEqualTo(here.outputs());
        assertThat(there.notes()).isEqualTo(here.notes());
        assertThat(links).hasValue(1);
    }

    @Test
    void chosenPointsTravelInTheDocumentedForm() {
        try (ModelSession session =
                engine.onCube(remote(Fixtures.integrand("exp-sum:d=2"))).open("mine", Progress.NONE)) {
            assertThat(session.evaluate(1, new double[][] {{0.5}, {0.25}}).output(0)[0])
                    .isCloseTo(Math.exp(0.75), within(1e-15));
        }
        assertThat(requests)
                .singleElement()
                .isEqualTo(HexFormat.of()
                        .parseHex("51445254" + "00000001" + "00000004" + "0000000000000001" + "00000001" + "00000002"
                                + "00000001" + "3fe0000000000000" + "3fd0000000000000"));
    }

    @Test
    void anAnswerOfAnotherVersionOrFormatIsRefused() {
        damage = answer -> ByteBuffer.wrap(answer).putInt(4, 2).array();
        assertThatThrownBy(() -> engine.run(remote(STUDY)))
                .hasMessageContaining("use the same release on every machine");
        damage = answer -> new byte[] {(byte) 0xac, (byte) 0xed, 0, 5};
        assertThatThrownBy(() -> engine.run(remote(STUDY))).hasMessageContaining("not in Quadrat's format");
        damage = answer -> Arrays.copyOf(answer, answer.length - 1);
        assertThatThrownBy(() -> engine.run(remote(STUDY))).hasMessageContaining("cut short");
    }

    @Test
    void everyRequestThatIsCutShortIsAnsweredWithAnError() {
        engine.run(remote(STUDY));
        byte[] request = requests.get(0);

        try (Outpost.Handler handler = new RemoteEngine(Fixtures.plugins()).serve(recipe, folder)) {
            assertThat(ByteBuffer.wrap(handler.apply(request)).getInt(8))
                    .as("outputs")
                    .isEqualTo(5);
            for (int length = 0; length < request.length; length++) {
                assertThat(ByteBuffer.wrap(handler.apply(Arrays.copyOf(request, length)))
                                .getInt(8))
                        .as("a failure")
                        .isEqualTo(7);
            }
        }
    }
}
