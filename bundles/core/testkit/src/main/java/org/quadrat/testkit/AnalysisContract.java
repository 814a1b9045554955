package org.quadrat.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.quadrat.api.analysis.Analysis;
import org.quadrat.api.plugin.Option;

/** Checks that an analysis can be a command. */
public abstract class AnalysisContract extends PluginContract<Analysis> {
    @Test
    public void leavesTheCommandItsOwnOptions() {
        for (Option<?> option : plugin().options()) {
            assertFalse(Analysis.RESERVED_OPTIONS.contains(option.name()), option.name() + " is reserved");
        }
    }
}
