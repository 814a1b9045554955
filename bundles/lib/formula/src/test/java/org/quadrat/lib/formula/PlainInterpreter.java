package org.quadrat.lib.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The textbook grammar of arithmetic, evaluated as it is read. */
final class PlainInterpreter {
    private final Deque<String> words;
    private final Map<String, Double> names;

    PlainInterpreter(List<String> words, Map<String, Double> names) {
        this.words = new ArrayDeque<>(words);
        this.names = names;
    }

    static List<String> randomWords(SplittableRandom random, int depth) {
        List<String> words = new ArrayList<>();
        for (int left = random.nextInt(5); ; left--) {
            words.addAll(Collections.nCopies(random.nextInt(7) / 3, "-"));
            if (depth > 0 && random.nextInt(4) == 0) {
                words.add(random.nextBoolean() ? "(" : "abs(");
                words.addAll(randomWords(random, depth - 1));
                words.add(")");
            } else {
                words.add(List.of("x", "σ", "g", "2", "0.5", "1e-1").get(random.nextInt(6)));
            }
            if (left == 0) {
                return words;
            }
            words.add(List.of("+", "-", "*", "/", "^", "**").get(random.nextInt(6)));
        }
    }

    private boolean takes(String word) {
        return word.equals(words.peek()) && words.poll() != null;
    }

    double sum() {
        double value = product();
        while ("+".equals(words.peek()) || "-".equals(words.peek())) {
            value += words.poll().equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = signed();
        while ("*".equals(words.peek()) || "/".equals(words.peek())) {
            value = words.poll().equals("*") ? value * signed() : value / signed();
        }
        return value;
    }

    private double signed() {
        if (takes("-")) {
            return -signed();
        }
        double base = atom();
        return takes("^") || takes("**") ? Math.pow(base, signed()) : base;
    }

    private double atom() {
        String word = words.poll();
        if (!word.endsWith("(")) {
            return names.containsKey(word) ? names.get(word) : Double.parseDouble(word);
        }
        double value = sum();
        words.poll();
        return word.equals("(") ? value : Math.abs(value);
    }
}
