package org.quadrat.integrand.umbridge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A server's answer, as the scalars within each of its top-level members, in order. */
record Answer(Map<String, List<String>> members) {
    /** Python's server writes nan and inf, which are not JSON. */
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)(?<=[\\[,])\\s*-?(nan|inf|infinity)\\s*(?=[],])");

    /** Reads an object in JSON, if the text is one. */
    static Optional<Answer> parse(String text) {
        Map<String, List<String>> members = new HashMap<>();
        try (JsonParser json =
                new JsonFactory().createParser(NOT_FINITE.matcher(text).replaceAll("null"))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            String name = "";
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME && json.getParsingContext().getNestingDepth() == 1) {
                    name = json.currentName();
                } else if (token.isScalarValue()) {
                    members.computeIfAbsent(name, key -> new ArrayList<>()).add(json.getText());
                }
            }
            return Optional.of(new Answer(members));
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    List<String> texts(String member) {
        return members.getOrDefault(member, List.of());
    }

    /** Returns a member's values, with NaN for any that is no number. */
    double[] numbers(String member) {
        return texts(member).stream()
                .mapToDouble(text -> Config.isNumber(text) ? Double.parseDouble(text) : Double.NaN)
                .toArray();
    }
}
