package org.quadrat.engine.procedure;

import java.util.List;
import java.util.Map;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Statistic;
import org.quadrat.lib.statistics.RunningMoments;

/**
 * A result, with the further figures that a comparison of samplers needs.
 *
 * @param moments those of the replicates' estimates, for each statistic whose estimates vary and can be trusted
 * @param longTailed the outputs whose replicates' means follow their most extreme runs
 * @param secondsPerRun NaN if it is not known
 */
public record Outcome(
        Result result, Map<Statistic, RunningMoments> moments, List<String> longTailed, double secondsPerRun) {}
