package org.quadrat.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void waitsAMomentAndThenShowsTheTimeLeft() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicLong clock = new AtomicLong();
        ProgressBar bar = new ProgressBar(new PrintStream(err, true, UTF_8), clock::get);
        bar.advanced(1, 1000);
        assertThat(err.size()).isZero();
        clock.set(TimeUnit.SECONDS.toNanos(60));
        bar.advanced(100, 1000);
        bar.advanced(101, 1000);
        assertThat(err.toString(UTF_8)).isEqualTo("\r[###...........................] 10% of 1000 runs, 9 min left\r");
    }
}
