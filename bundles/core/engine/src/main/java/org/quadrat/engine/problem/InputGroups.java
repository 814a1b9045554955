package org.quadrat.engine.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.study.InputGroup;
import org.quadrat.api.study.Study;

/** Resolves a study's groups of inputs, and finds the blocks of inputs that depend on each other. */
final class InputGroups {
    private InputGroups() {}

    /**
     * Returns the study's groups, and then each block of dependent inputs that is not one of them.
     *
     * @throws InvalidInputException if a group names an unknown input, or holds only part of a block
     */
    static List<InputGroup> of(Study study, JointDistribution inputs) {
        List<List<Integer>> blocks = inputs.dependentBlocks();
        List<InputGroup> groups = new ArrayList<>();
        for (Spec spec : study.groups()) {
            InputGroup group = new InputGroup(spec.name(), members(spec, inputs.names()));
            if (groups.stream().anyMatch(earlier -> earlier.name().equals(group.name()))) {
                throw spec.origin().error("the group " + Wording.quote(spec.name()) + " is given twice; keep one");
            }
            for (List<Integer> block : blocks) {
                if (!group.inputs().containsAll(block) && !Collections.disjoint(group.inputs(), block)) {
                    throw spec.origin()
                            .error("the group " + Wording.quote(spec.name()) + " must hold all of "
                                    + Wording.list(names(block, inputs))
                                    + " or none, because they depend on each other");
                }
            }
            groups.add(group);
        }
        for (List<Integer> block : blocks) {
            if (groups.stream().noneMatch(group -> group.inputs().equals(block))) {
                groups.add(new InputGroup(String.join("+", names(block, inputs)), block));
            }
        }
        return List.copyOf(groups);
    }

    private static List<String> names(List<Integer> block, JointDistribution inputs) {
        return block.stream().map(inputs.names()::get).toList();
    }

    /** The name of a vector stands for all its elements. */
    private static List<Integer> members(Spec group, List<String> names) {
        Set<Integer> members = new TreeSet<>();
        for (String name : group.values().getOrDefault(Spec.FIRST_OPTION, List.of())) {
            List<Integer> found = IntStream.range(0, names.size())
                    .filter(j -> names.get(j).equals(name) || names.get(j).startsWith(name + "["))
                    .boxed()
                    .toList();
            if (found.isEmpty()) {
                throw group.origin()
                        .error("group " + Wording.quote(group.name()) + ": " + Wording.unknown("input", name, names));
            }
            members.addAll(found);
        }
        if (members.isEmpty()) {
            throw group.origin().error("the group " + Wording.quote(group.name()) + " has no inputs");
        }
        return List.copyOf(members);
    }
}
