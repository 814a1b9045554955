package org.quadrat.lib.array;

import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.Blueprint;
import org.quadrat.api.array.OrthogonalArray;
import org.quadrat.api.plugin.Blame;

/** A blueprint, and the name of the constructor that offers it. */
public record Offer(String constructor, Blueprint blueprint) {
    public long runs() {
        return blueprint.runs();
    }

    @Override
    public String toString() {
        return blueprint + " by " + constructor;
    }

    /** Builds the array, with the constructor's name on any failure. */
    public OrthogonalArray build() {
        return Blame.of(ArrayConstructor.ROLE, constructor).call(blueprint.builder());
    }

    /** The array with just these columns, in this order. */
    public OrthogonalArray build(int[] wanted) {
        return new Selection(blueprint.levels(), wanted).first().of(build());
    }
}
