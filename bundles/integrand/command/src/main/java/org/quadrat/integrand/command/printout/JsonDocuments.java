package org.quadrat.integrand.command.printout;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Picks the JSON documents out of the lines of a printout. A document starts a line, and ends one. */
final class JsonDocuments implements Consumer<Line> {
    private static final Pattern START = Pattern.compile("(?:\\[\\s*)?\\{\\s*(?:[\"']|$)|\\[$");

    /** Python prints NaN in JSON, and single quotes in a dictionary. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();

    /** A number, text, truth value or null in a document, at a path such as {@code modes[0].frequency}. */
    record Value(String path, String text) {}

    private final BiConsumer<List<Value>, List<Line>> documents;
    private final Consumer<Line> others;
    private final List<Line> held = new ArrayList<>();
    private int heldLength;
    private int depth;

    /**
     * Creates a reader of lines.
     *
     * @param documents receives the values and the lines of each document
     * @param others receives the lines that are not JSON
     */
    JsonDocuments(BiConsumer<List<Value>, List<Line>> documents, Consumer<Line> others) {
        this.documents = documents;
        this.others = others;
    }

    @Override
    public void accept(Line line) {
        String text = line.text();
        if (held.isEmpty()
                && !((text.startsWith("{") || text.startsWith("["))
                        && START.matcher(text).lookingAt())) {
            others.accept(line);
            return;
        }
        held.add(line);
        heldLength += text.length() + 1;
        countBrackets(text);
        if (depth <= 0 || heldLength >= Lines.LONGEST) {
            List<Line> lines = release();
            List<Value> values = new ArrayList<>();
            if (parse(lines, values::add)) {
                documents.accept(values, lines);
            } else {
                lines.forEach(others);
            }
        }
    }

    /** Ends the printout, and returns the first line of a document that breaks off at its end. */
    Optional<Line> finish() {
        List<Line> lines = release();
        lines.forEach(others);
        // A bracket on a line of its own starts JSON only if a name or an object follows.
        return lines.stream()
                .findFirst()
                .filter(first -> first.text().length() > 1
                        || (lines.size() > 1 && lines.get(1).text().matches("[\"{].*")));
    }

    private List<Line> release() {
        List<Line> lines = List.copyOf(held);
        held.clear();
        heldLength = 0;
        depth = 0;
        return lines;
    }

    private void countBrackets(String text) {
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && !escaped) {
                quoted = !quoted;
            } else if (!quoted) {
                depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            }
            escaped = c == '\\' && !escaped;
        }
    }

    private static boolean parse(List<Line> lines, Consumer<Value> values) {
        try {
            return parse(
                    new StringReader(lines.stream().map(Line::text).collect(Collectors.joining("\n"))),
                    values,
                    () -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Passes on the values of a text of any size, closes it, and returns whether it held nothing but JSON.
     *
     * @param documentEnd is run after each document
     */
    static boolean parse(Reader text, Consumer<Value> values, Runnable documentEnd) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.accept(new Value(path(parser.getParsingContext()), parser.getText()));
                } else if (token.isStructEnd() && parser.getParsingContext().inRoot()) {
                    documentEnd.run();
                }
            }
            return true;
        } catch (JsonProcessingException notJson) {
            return false;
        }
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = path(context.getParent());
        return context.inArray()
                ? parent + "[" + context.getCurrentIndex() + "]"
                : parent + (parent.isEmpty() ? "" : ".") + context.getCurrentName();
    }
}
