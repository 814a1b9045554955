package org.quadrat.analysis.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.api.study.InputSpace;
import org.quadrat.api.study.SobolIndices;

/**
 * The inputs and groups that get indices, and the sets of inputs that a pick-and-freeze design swaps for them.
 *
 * @param sets the places of the inputs in each set. No two are the same
 * @param inputs for each input's name, the place of its set
 * @param groups the same for each group
 */
record InputSets(List<List<Integer>> sets, Map<String, Integer> inputs, Map<String, Integer> groups) {
    /** Returns the sets of every independent input and every group. */
    static InputSets of(InputSpace space) {
        return among(space.indexSets(), space);
    }

    /**
     * Names the sets of a design that was made elsewhere. A set of several independent inputs that is no group of the
     * study is named after those. A set that is all the others of an earlier one only serves second-order indices.
     */
    static InputSets among(List<List<Integer>> sets, InputSpace space) {
        Map<String, Integer> inputs = new LinkedHashMap<>();
        Map<String, Integer> groups = new LinkedHashMap<>();
        List<String> names = space.names();
        IntStream.range(0, names.size())
                .filter(j -> space.isIndependent(j) && sets.contains(List.of(j)))
                .forEach(j -> inputs.put(names.get(j), sets.indexOf(List.of(j))));
        space.groups().stream()
                .filter(group -> sets.contains(group.inputs()))
                .forEach(group -> groups.put(group.name(), sets.indexOf(group.inputs())));
        for (int place = 0; place < sets.size(); place++) {
            List<Integer> set = sets.get(place);
            int others = sets.indexOf(IntStream.range(0, names.size())
                    .boxed()
                    .filter(j -> !set.contains(j))
                    .toList());
            boolean isSecondHalf =
                    others >= 0 && others < place && 2 * (place - others) == sets.size() && sets.size() > 2;
            if (set.size() > 1
                    && !isSecondHalf
                    && !groups.containsValue(sets.indexOf(set))
                    && set.stream().allMatch(space::isIndependent)) {
                groups.put(set.stream().map(names::get).collect(Collectors.joining("+")), sets.indexOf(set));
            }
        }
        return new InputSets(sets, inputs, groups);
    }

    Map<String, SobolIndices> ofInputs(IntFunction<SobolIndices> ofSet) {
        return named(inputs, ofSet);
    }

    Map<String, SobolIndices> ofGroups(IntFunction<SobolIndices> ofSet) {
        return named(groups, ofSet);
    }

    private static Map<String, SobolIndices> named(Map<String, Integer> places, IntFunction<SobolIndices> ofSet) {
        Map<String, SobolIndices> named = new LinkedHashMap<>();
        places.forEach((name, set) -> named.put(name, ofSet.apply(set)));
        return named;
    }

    /** Returns the names of the inputs and groups whose sets pass a test. */
    List<String> namesWhere(IntPredicate test) {
        return Stream.concat(inputs.entrySet().stream(), groups.entrySet().stream())
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }
}
