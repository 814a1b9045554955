package org.quadrat.integrand.printeractuator;

import java.util.Optional;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Stein's equations (11), in SI units and with the driving force B l i: m x'' = B l i - K x - F(x), and V = R i + L i'
 * + B l x'. They are solved by the classical Runge-Kutta method, with each step halved for its error, and a step is cut
 * to end exactly at the paper.
 *
 * @param coupling B l
 */
record Stroke(
        double resistance,
        double inductance,
        double mass,
        double coupling,
        double spring,
        double voltage,
        Stroke.Paper paper) {
    /** The error allowed in a step, as a share of the gap, of the speed and of the current. */
    private static final double TOLERANCE = 1e-7;

    private static final int MOST_STEPS = 100_000;
    private static final BrentSolver SOLVER = new BrentSolver(1e-9, 1e-300, 0);

    record Paper(double gap, double force, double depth, double exponent) {
        double push(double x) {
            double share = Math.max(0, x - gap) / depth;
            double cube = share * share * share;
            return force * (exponent == 6 ? cube * cube : Math.pow(share, exponent));
        }
    }

    record State(double time, double position, double speed, double current) {
        State plus(State rate, double step) {
            return new State(
                    time + step * rate.time,
                    position + step * rate.position,
                    speed + step * rate.speed,
                    current + step * rate.current);
        }
    }

    boolean isPhysical() {
        return resistance > 0 && inductance > 0 && mass > 0 && spring > 0;
    }

    /** Where the armature, from rest and with no current, first reaches the paper. */
    Optional<State> impact() {
        return cross(new State(0, 0, 0, 0), 1);
    }

    /** Where it is back at the gap. */
    Optional<State> release(State impact) {
        return cross(new State(impact.time, paper.gap(), impact.speed, impact.current), -1);
    }

    /** Follows the motion until it passes the gap in a direction. */
    private Optional<State> cross(State start, int direction) {
        State state = start;
        double step = Math.min(inductance / resistance, Math.sqrt(mass / spring)) / 8;
        for (int count = 0; count < MOST_STEPS && (direction < 0 || canReach(state)); count++) {
            State from = state;
            State rough = rungeKutta(from, step);
            // Spelt out, since the JIT compiler keeps the states off the heap only if it can inline their making.
            State next = rungeKutta(rungeKutta(from, step / 2), step / 2);
            double error = error(rough, next, start.speed);
            double taken = step;
            step *= Math.max(0.1, Math.min(3, 0.9 / Math.sqrt(Math.sqrt(error > 0 ? error : error == 0 ? 1e-9 : 1e9))));
            if (error <= 1) {
                // A turn within the step may hide a touch of the gap.
                boolean turns = direction * from.speed > 0 && direction * next.speed < 0;
                double end = turns ? SOLVER.findRoot(h -> advance(from, h).speed, 0, taken) : taken;
                if (direction * ((turns ? advance(from, end) : next).position - paper.gap()) >= 0) {
                    if (from.position != paper.gap()) {
                        return Optional.of(advance(
                                from, SOLVER.findRoot(h -> advance(from, h).position - paper.gap(), 0, end)));
                    }
                    step = taken / 2;
                } else if (turns && direction < 0) {
                    // Later swings are smaller still.
                    return Optional.empty();
                } else {
                    state = next;
                }
            }
        }
        return Optional.empty();
    }

    /** The energy about the state of rest only falls, so a gap beyond that state may be out of reach for good. */
    private boolean canReach(State state) {
        double current = voltage / resistance;
        double rest = coupling * current / spring;
        double lead = state.position - rest;
        double surplus = state.current - current;
        return rest >= paper.gap()
                || spring * lead * lead + mass * state.speed * state.speed + inductance * surplus * surplus
                        >= spring * Math.pow(paper.gap() - rest, 2);
    }

    private double error(State rough, State fine, double impactSpeed) {
        double speed = Math.abs(rough.speed - fine.speed)
                / (Math.abs(fine.speed) + impactSpeed + paper.gap() * Math.sqrt(spring / mass) / 100);
        double current = Math.abs(rough.current - fine.current) * resistance / voltage / 10;
        return Math.max(Math.abs(rough.position - fine.position) / paper.gap(), Math.max(speed, current))
                / 15
                / TOLERANCE;
    }

    private State advance(State from, double step) {
        return rungeKutta(rungeKutta(from, step / 2), step / 2);
    }

    private State rungeKutta(State from, double step) {
        State first = rate(from);
        State second = rate(from.plus(first, step / 2));
        State third = rate(from.plus(second, step / 2));
        State fourth = rate(from.plus(third, step));
        return from.plus(first.plus(second, 2).plus(third, 2).plus(fourth, 1), step / 6);
    }

    private State rate(State at) {
        return new State(
                1,
                at.speed,
                (coupling * at.current - spring * at.position - paper.push(at.position)) / mass,
                (voltage - resistance * at.current - coupling * at.speed) / inductance);
    }
}
