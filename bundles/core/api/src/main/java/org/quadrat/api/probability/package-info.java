/**
 * Methods for the probability of a rare event, such as the failure of a part. Users choose one with {@code quadrat
 * probability --method}.
 *
 * <p>A method sees the study as a {@link org.quadrat.api.probability.LimitState}: a function of independent standard
 * normal scores, whatever the inputs' distributions and dependence. This method is plain Monte Carlo, without its
 * interval:
 *
 * <pre>{@code
 * public ProbabilityEstimate estimate(ProbabilityRequest request) {
 *     LimitState state = request.limitState();
 *     double[][] points = standardNormalPoints(request.runs(), state.dimension(), request.key());
 *     long failures = Stream.of(state.margins(points)).filter(state.event()::occurs).count();
 *     return ProbabilityEstimate.of(EstimatedValue.alone((double) failures / points.length));
 * }
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package org.quadrat.api.probability;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
