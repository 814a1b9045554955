package org.quadrat.api.study;

/**
 * What one input seems to do to one output, judged from the runs of a result's excerpt. It has no error bar.
 *
 * @param rankCorrelation Spearman's
 * @param mainEffect the share of the output's variance that a function of this input alone explains, from 0 to 1. That
 *     is the part which a Latin hypercube filters out. With dependent inputs, it includes what acts through the others
 */
public record Effect(double rankCorrelation, double mainEffect) {}
