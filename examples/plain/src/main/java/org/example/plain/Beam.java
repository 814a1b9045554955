package org.example.plain;

import java.nio.file.Path;
import java.util.concurrent.*;
import java.util.function.Consumer;
import org.quadrat.api.study.*;
import org.quadrat.launcher.Launcher;

public final class Beam {
    /** Takes the folder of the distribution. */
    public static void main(String[] arguments) throws Exception {
        Study study = Study.EMPTY
                .plusInput("load", "normal:mean=1000:sd=100")
                .plusInput("length", "uniform:min=1.9:max=2.1")
                .withFunction(x -> x[0] * Math.pow(x[1], 3) / 6e3);
        Progress progress = (done, total) -> System.out.println(done + " of " + total + " runs");
        Consumer<String> warnings = System.err::println;
        ExecutorService worker = Executors.newSingleThreadExecutor();
        try (Launcher launcher = Launcher.start(Path.of(arguments[0]), warnings)) {
            Quadrat quadrat = launcher.service(Quadrat.class);
            Future<Result> result = worker.submit(() -> quadrat.run(study, progress));
            Estimate y = result.get(1, TimeUnit.MINUTES).output("y");
            System.out.println("deflection " + y.mean() + " in " + y.interval().orElseThrow());
        } finally {
            worker.shutdownNow(); // An interrupt cancels the run, if it has timed out.
        }
    }
}
