package org.quadrat.api.study;

import org.quadrat.api.Origin;

/** An output that is computed from inputs, constants, the model's outputs and earlier formulas. */
public record Formula(String name, String text, Origin origin) {}
