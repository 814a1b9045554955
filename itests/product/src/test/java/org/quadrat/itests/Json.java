package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON document's scalars, by their JSON Pointer. */
final class Json {
    final Map<String, String> values = new LinkedHashMap<>();

    Json(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        } catch (IOException e) {
            throw new AssertionError(text, e);
        }
    }

    String text(String pointer) {
        assertThat(values).containsKey(pointer);
        return values.get(pointer);
    }

    double number(String pointer) {
        return Double.parseDouble(text(pointer));
    }

    /** Everything below a pointer. */
    Map<String, String> under(String pointer) {
        Map<String, String> part = new LinkedHashMap<>(values);
        part.keySet().removeIf(key -> !key.startsWith(pointer + "/"));
        assertThat(part).isNotEmpty();
        return part;
    }
}
