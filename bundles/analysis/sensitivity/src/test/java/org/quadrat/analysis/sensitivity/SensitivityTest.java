package org.quadrat.analysis.sensitivity;

import org.quadrat.api.analysis.Analysis;
import org.quadrat.testkit.AnalysisContract;

class SensitivityTest extends AnalysisContract {
    @Override
    protected Analysis plugin() {
        return new Sensitivity();
    }
}
