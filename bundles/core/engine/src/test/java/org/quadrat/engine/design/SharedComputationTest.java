package org.quadrat.engine.design;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SharedComputationTest {
    @Test
    void waitingThreadsHelpWithAPreparationAndShareItsFailure() {
        CyclicBarrier together = new CyclicBarrier(2);
        SharedComputation<String> work = new SharedComputation<>(parallel -> {
            parallel.forEach(2, part -> assertDoesNotThrow(() -> together.await(1, TimeUnit.MINUTES)));
            throw new IllegalStateException("broken");
        });
        CompletableFuture<String> other = CompletableFuture.supplyAsync(work::get, task -> new Thread(task).start());
        assertThatThrownBy(work::get).hasMessage("broken");
        assertThatThrownBy(other::join).hasRootCauseMessage("broken");
    }
}
