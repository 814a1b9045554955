package org.quadrat.dependence.elliptical;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.dependence.Copula;
import org.quadrat.api.dependence.Dependence;
import org.quadrat.api.dependence.DependenceRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.table.TableReader;
import org.quadrat.lib.statistics.Ranks;
import org.quadrat.lib.statistics.Triangle;

/** Spearman's rank correlations, through the Gaussian copula whose correlations are 2 sin(&pi; r / 6). */
@Component
public final class RankCorrelation implements Dependence {
    private final TableReader tables;

    @Activate
    public RankCorrelation(@Reference TableReader tables) {
        this.tables = tables;
    }

    @Override
    public String name() {
        return "rank-correlation";
    }

    @Override
    public String summary() {
        return "Spearman's correlations, through a Gaussian copula";
    }

    @Override
    public List<Option<?>> options() {
        return CorrelationOptions.ALL;
    }

    @Override
    public List<Copula> create(DependenceRequest request) {
        Correlations given = CorrelationOptions.read(request, tables);
        return given.groups().stream()
                .<Copula>map(group -> new GaussianCopula(
                        group,
                        given.matrix(group, value -> value),
                        Triangle.of(given.matrix(group, Ranks::toGaussian))
                                .orElseThrow(() -> Refusal.of(
                                        given, group, request.inputs(), Ranks::toGaussian, Ranks::fromGaussian))))
                .toList();
    }
}
