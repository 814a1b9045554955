package org.quadrat.analysis.probability;

import org.quadrat.api.analysis.Analysis;
import org.quadrat.testkit.AnalysisContract;

class ProbabilityTest extends AnalysisContract {
    @Override
    protected Analysis plugin() {
        return new Probability();
    }
}
