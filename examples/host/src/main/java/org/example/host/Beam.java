package org.example.host;

import java.util.concurrent.*;
import org.osgi.service.component.annotations.*;
import org.quadrat.api.study.*;

@Component
public final class Beam {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    @Activate
    public Beam(@Reference Quadrat quadrat) {
        Study study = Study.EMPTY
                .plusInput("load", "normal:mean=1000:sd=100")
                .plusInput("length", "uniform:min=1.9:max=2.1")
                .withFunction(x -> x[0] * Math.pow(x[1], 3) / 6e3);
        Progress progress = (done, total) -> System.out.println(done + " of " + total + " runs");
        worker.execute(() -> {
            Estimate y = quadrat.run(study, progress).output("y");
            System.out.println("deflection " + y.mean() + " in " + y.interval().orElseThrow());
        });
    }

    @Deactivate
    void stop() {
        worker.shutdownNow(); // An interrupt cancels the run.
    }
}
