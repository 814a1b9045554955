package org.quadrat.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Limits;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Input;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.api.study.Correlation;
import org.quadrat.api.study.Sample;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

/** {@code design}. */
final class DesignCommand implements Command {
    private static final Option<Long> DIM =
            Option.whole("dim", "In place of a study: x1, x2, ... on the unit cube", 1, Limits.INPUTS);

    @Override
    public String name() {
        return "design";
    }

    @Override
    public String summary() {
        return "Write the points, to be run elsewhere";
    }

    @Override
    public List<String> operands() {
        return List.of(Studies.OPERAND);
    }

    @Override
    public List<Option<?>> options() {
        return Lists.join(List.of(
                List.of(
                        DIM,
                        Studies.INTEGRAND,
                        Settings.SAMPLER,
                        Settings.N,
                        Settings.REPLICATES,
                        Settings.SEED,
                        Settings.THREADS),
                Destination.OPTIONS));
    }

    @Override
    public int execute(Invocation invocation) {
        if (invocation.has(DIM) == (invocation.file(0).isPresent() || invocation.has(Studies.INTEGRAND))) {
            throw new InvalidInputException("design needs either --dim K, or else a study file or an --integrand");
        }
        Study study = invocation
                .find(DIM)
                .map(dim ->
                        Studies.overridden(Study.EMPTY.withInputs(Input.unitCube(Math.toIntExact(dim))), invocation))
                .orElseGet(() -> Studies.of(invocation));
        Destination destination = Destination.of(invocation, "csv");
        Optional<Destination> companion = destination.beside("json", invocation);
        Sample sample = invocation.services().quadrat().design(study);
        Table points = new PointTable(sample);
        List<Correlation> correlations = sample.correlations();
        List<Note> notes = new ArrayList<>(sample.notes());
        if (!correlations.isEmpty()) {
            notes.add(Note.info("Achieved rank correlations: "
                    + Wording.list(correlations.stream()
                            .map(each -> each.first() + " and " + each.second() + " "
                                    + Value.of(each.achieved().orElse(Double.NaN), 0.01)
                                            .shown())
                            .toList())
                    + "."));
        }
        destination.deliver(new Report(
                study.title(),
                Figures.of(sample.sampling())
                        .with("rankCorrelations", Figures.of(correlations))
                        .with("points", points),
                List.of(points),
                notes));
        companion.ifPresent(
                file -> file.write(new Report(study.title(), recipe(invocation, sample), List.of(), sample.notes())));
        return 0;
    }

    /** What makes the design again. The study's path is relative, so that a folder can be moved as a whole. */
    private static Value.Fields recipe(Invocation invocation, Sample sample) {
        Path folder = invocation
                .find(Destination.OUT)
                .orElseThrow()
                .toAbsolutePath()
                .normalize()
                .resolveSibling("");
        Optional<String> study = invocation
                .file(0)
                .map(file -> file.toAbsolutePath().normalize())
                .map(file -> Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
                .map(Path::toString);
        return Figures.of(sample.sampling())
                .with("study", study.map(Value::of).orElse(Value.UNKNOWN))
                .with(
                        "integrand",
                        invocation
                                .find(Studies.INTEGRAND)
                                .map(spec -> Value.of(spec.toString()))
                                .orElse(Value.UNKNOWN))
                .with(
                        "inputs",
                        new Value.Items(
                                sample.inputs().stream().<Value>map(Value::of).toList()));
    }
}
