package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.api.CancelledException;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.Quadrat;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

/** The same bits on Spark as on threads: inside its driver, and on executor processes on loopback. */
class SparkTest extends InFramework {
    private static final String HOME = ":home=" + Checkout.built("cluster", "spark");
    private static final String LOCAL = " --runner spark:master=local[2]" + HOME;

    @BeforeAll
    static void dropIn() {
        quadrat.launcher.addExtensions(Checkout.EXAMPLE.getParent());
    }

    private Map<String, String> outputs(String line) {
        return here(line + " --seed 1 --format json").json().under("/outputs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --integrand cantilever --sampler antithetic",
                "run --integrand weibull-shape --sampler simplex-subcubes --quantiles 0.9",
                "run --integrand exp-sum --n 300000 --replicates 3 --sampler lhs",
                "run --integrand ishigami --tolerance 1e-3",
                "run --integrand exp-sum --pilot 12 --n 50",
                "run --integrand formula:y=sqrt(x1-0.1) --on-failure skip",
                "sensitivity --integrand ishigami --n 64"
            })
    void givesTheSameBits(String line) {
        assertThat(outputs(line + LOCAL)).isEqualTo(outputs(line));
    }

    @Test
    void shipsTheStudysFilesAndFillsTheStore() throws IOException {
        write("data/loads.csv", "load\n1\n2\n7\n");
        write("study/model.sh", "#!/bin/sh\nexpr $(cat in.txt) + $(cat \"$1\")\n")
                .toFile()
                .setExecutable(true);
        write("study/in.txt", "${x}\n");
        write("study/offset.txt", "100\n");
        write(
                "study/s.toml",
                "[inputs]\nx = { dist = 'empirical', file = '../data/loads.csv', column = 'load' }\n[model]\ncommand = ['./model.sh', '${study}/offset.txt']\ntemplates = ['in.txt']\n[outputs]\nz = 'y * x'\n");
        Map<String, String> remote = outputs("run study/s.toml --n 4 --replicates 3" + LOCAL);
        assertThat(outputs("run study/s.toml --n 4 --replicates 3 --store none"))
                .isEqualTo(remote);
        assertThat(here("run study/s.toml --n 4 --replicates 3").text()).contains("12 came");
    }

    @Test
    void aFailedRunIsToldAsOnThreads() {
        String line = "run --integrand formula:y=log(x1-0.01) --seed 1";
        assertThat(here(line + LOCAL))
                .isEqualTo(here(line))
                .extracting(Outcome::status)
                .isEqualTo(1);
    }

    @Test
    void reportsProgressAndCanBeCancelled() {
        Study endless = Study.EMPTY
                .withIntegrand(Spec.parse("exp-sum"))
                .withSettings(
                        Settings.NONE.withN(1 << 30).with(Settings.RUNNER, Spec.parse("spark:master=local[2]" + HOME)));
        Thread caller = Thread.currentThread();
        assertThatThrownBy(
                        () -> quadrat.launcher.service(Quadrat.class).run(endless, (done, total) -> caller.interrupt()))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void saysWhatIsMissing() {
        Outcome outcome = here("run --integrand exp-sum --runner spark:master=local[2]:home=nowhere");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("Spark is not installed", "mvn -f cluster");
    }

    /** The first attempt at run 5 says who has started it, and waits until that process has been killed. */
    @Test
    void survivesTheLossOfAnExecutor() throws Exception {
        Path gate = folder.resolve("gate");
        Path told = folder.resolve("told");
        Child.run(new ProcessBuilder("mkfifo", told.toString()), "").text();
        write(
                "s.toml",
                "[inputs]\nx = { dist = 'normal', mean = 0, sd = 1 }\n[model]\ncommand = ['sh', '-c', 'if [ $2 = 5 ] && mkdir %s; then echo $PPID > %s; while kill -0 $PPID; do sleep 0.1; done; fi 2>/dev/null; echo $1', 'sh', '${x}', '${run}']\n"
                        .formatted(gate, told));
        String line = "run s.toml --n 4 --replicates 4";
        CompletableFuture<Map<String, String>> remote = CompletableFuture.supplyAsync(
                () -> outputs(line + " --runner spark:master=local-cluster[2,1,1024]" + HOME));
        CompletableFuture<String> parent = CompletableFuture.supplyAsync(
                () -> assertDoesNotThrow(() -> Files.readString(told)), work -> new Thread(work).start());
        CompletableFuture.anyOf(remote, parent).join();
        long pid = Long.parseLong(parent.getNow("0").strip());
        ProcessHandle executor = ProcessHandle.current()
                .descendants()
                .filter(process -> process.pid() == pid)
                .findFirst()
                .orElseThrow();
        assertThat(Files.readString(Path.of("/proc/" + pid + "/cmdline"))).contains("CoarseGrainedExecutorBackend");
        assertThat(remote).isNotDone();
        executor.destroyForcibly();
        assertThat(remote.join()).isEqualTo(outputs(line + " --store none"));
    }
}
