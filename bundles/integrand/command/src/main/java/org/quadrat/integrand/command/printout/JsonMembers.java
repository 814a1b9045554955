package org.quadrat.integrand.command.printout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrat.integrand.command.printout.JsonDocuments.Value;
import org.quadrat.integrand.command.printout.Sighting.Form;

/** Finds the members of a JSON document that bear an output's name, at any depth. */
final class JsonMembers {
    private JsonMembers() {}

    /**
     * Returns the sightings in a document. A name that has several different values gives one for each.
     *
     * @param line the document's first line
     */
    static List<Sighting> in(List<Value> document, Line line, Names names) {
        Map<String, List<Value>> members = new LinkedHashMap<>();
        for (Value value : document) {
            String path = value.path();
            String array = names.isOutput(path) ? path : path.replaceFirst("(?:\\[\\d+])++$", "");
            String name = names.isOutput(array) ? array : array.substring(array.lastIndexOf('.') + 1);
            if (names.isOutput(name)) {
                members.computeIfAbsent(name, any -> new ArrayList<>()).add(value);
            }
        }
        List<Sighting> sightings = new ArrayList<>();
        members.forEach((output, values) -> {
            boolean agree = values.stream()
                    .allMatch(value -> Numbers.agree(value.text(), values.get(0).text()));
            for (Value value : agree ? values.subList(0, 1) : values) {
                sightings.add(new Sighting(
                        output,
                        agree ? Form.CLEAR : Form.QUALIFIED,
                        "JSON " + value.path(),
                        List.of(value.text()),
                        line,
                        () -> Advice.key("path", value.path())));
            }
        });
        return sightings;
    }
}
