package org.quadrat.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Writes and reads the values of a run. Each is a row of the table {@code cells}, but a long series is a single one,
 * named like {@code y[]}, whose value is its little-endian doubles.
 */
final class Cells {
    private static final int LONG_SERIES = 200;
    private static final int PER_STATEMENT = 128;
    private static final String SERIES = "[]";

    /** So many values from a place on, which share a row. */
    private record Cell(String name, int from, int count) {}

    private final String role;
    private final int first;
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Integer, String> statements = new HashMap<>();

    /** Lays out the values of these names, whose positions come after {@code first}. */
    Cells(String role, int first, List<String> names) {
        this.role = role;
        this.first = first;
        for (int from = 0;
                from < names.size();
                from += cells.get(cells.size() - 1).count()) {
            String stem = names.get(from).replaceFirst("\\[1]$", "");
            int count = 0;
            while (role.equals("output")
                    && from + count < names.size()
                    && names.get(from + count).equals(stem + "[" + (count + 1) + "]")) {
                count++;
            }
            cells.add(count >= LONG_SERIES ? new Cell(stem + SERIES, from, count) : new Cell(names.get(from), from, 1));
        }
    }

    /** A statement for many cells costs hardly more than one for a single cell. */
    void write(Database database, long run, double[] values) {
        for (int done = 0; done < cells.size(); done += PER_STATEMENT) {
            List<Cell> some = cells.subList(done, Math.min(cells.size(), done + PER_STATEMENT));
            List<Object> bound = new ArrayList<>(List.of(run, role));
            some.forEach(cell -> bound.addAll(List.of(first + cell.from() + 1, cell.name(), value(cell, values))));
            database.execute(statements.computeIfAbsent(some.size(), Cells::insert), bound.toArray());
        }
    }

    private static Object value(Cell cell, double[] values) {
        if (cell.count() == 1) {
            return values[cell.from()];
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * cell.count()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values, cell.from(), cell.count());
        return bytes.array();
    }

    private static String insert(int cells) {
        return IntStream.rangeClosed(1, cells)
                .mapToObj(i -> "(?1, ?" + 3 * i + ", ?2, ?" + (3 * i + 1) + ", ?" + (3 * i + 2) + ")")
                .collect(Collectors.joining(", ", "INSERT OR REPLACE INTO cells VALUES ", ""));
    }

    /** Returns the outputs of a run. */
    static double[] outputs(Database database, long run) {
        return database
                .query(
                        "SELECT value FROM cells WHERE id = ? AND role = 'output' AND value IS NOT NULL ORDER BY position",
                        row -> {
                            if (row.getObject(1) instanceof byte[] bytes) {
                                double[] values = new double[bytes.length / Double.BYTES];
                                ByteBuffer.wrap(bytes)
                                        .order(ByteOrder.LITTLE_ENDIAN)
                                        .asDoubleBuffer()
                                        .get(values);
                                return values;
                            }
                            return new double[] {row.getDouble(1)};
                        },
                        run)
                .stream()
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    /** Returns the names of a run's outputs. */
    static List<String> names(Database database, long run) {
        return database
                .query(
                        "SELECT name, typeof(value) = 'blob', length(value) FROM cells WHERE id = ? AND role = 'output' ORDER BY position",
                        row -> {
                            String name = row.getString(1);
                            return row.getBoolean(2)
                                    ? IntStream.rangeClosed(1, row.getInt(3) / Double.BYTES)
                                            .mapToObj(i ->
                                                    name.substring(0, name.length() - SERIES.length()) + "[" + i + "]")
                                            .toList()
                                    : List.of(name);
                        },
                        run)
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
