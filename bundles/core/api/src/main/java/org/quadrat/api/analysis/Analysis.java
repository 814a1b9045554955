package org.quadrat.api.analysis;

import org.quadrat.api.InvalidInputException;
import org.quadrat.api.plugin.Options;
import org.quadrat.api.plugin.Plugin;
import org.quadrat.api.plugin.Role;
import org.quadrat.api.report.Report;

/** A command that makes a report. Its name is the command's, and its options are the command's {@code --options}. */
public interface Analysis extends Plugin {
    Role<Analysis> ROLE = new Role<>("analysis", Analysis.class);

    /** What the command's operand is. */
    enum Subject {
        /** It has none. */
        NOTHING,
        /**
         * A study file, or {@code --integrand}. Options that are {@link org.quadrat.api.study.Settings} override the
         * study's.
         */
        STUDY,
        /** A design file. It comes with a study if {@code --study} or the design's companion file names one. */
        DESIGN
    }

    Subject subject();

    /** The extension whose reporter is used unless the user chooses another. */
    default String usualExtension(Options options) {
        return "txt";
    }

    /**
     * Does the work.
     *
     * @throws InvalidInputException if the request is at fault
     */
    Report analyse(AnalysisRequest request);
}
