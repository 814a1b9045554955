package org.quadrat.analysis.predict;

import org.quadrat.api.analysis.Analysis;
import org.quadrat.testkit.AnalysisContract;

class PredictTest extends AnalysisContract {
    @Override
    protected Analysis plugin() {
        return new Predict();
    }
}
