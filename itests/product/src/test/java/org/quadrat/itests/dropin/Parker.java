package org.quadrat.itests.dropin;

import java.util.List;
import org.quadrat.api.array.ArrayConstructor;
import org.quadrat.api.array.ArrayRequest;
import org.quadrat.api.array.Blueprint;
import org.quadrat.api.array.Levels;
import org.quadrat.api.array.OrthogonalArray;

/**
 * Two orthogonal Latin squares of order 10, which no built-in constructor has: base rows developed modulo 7, with 7, 8
 * and 9 fixed.
 */
public final class Parker implements ArrayConstructor {
    private static final String BASE_ROWS = "0000 7012 8021 9035 0714 0826 0953 0175 0382 0591 0267 0438 0649";

    @Override
    public String name() {
        return "parker";
    }

    @Override
    public String summary() {
        return "OA(100, 4, 10, 2)";
    }

    @Override
    public List<Blueprint> offers(ArrayRequest request) {
        return List.of(new Blueprint(100, Levels.uniform(10, 4), 2, () -> OrthogonalArray.of(Parker::symbol)));
    }

    private static int symbol(long row, int column) {
        if (row >= 91) {
            int x = (int) (row - 91) / 3;
            return 7 + (column == 3 ? x : ((int) row + column * x) % 3);
        }
        int base = BASE_ROWS.charAt((int) row / 7 * 5 + column) - '0';
        return base >= 7 ? base : (base + (int) row) % 7;
    }
}
