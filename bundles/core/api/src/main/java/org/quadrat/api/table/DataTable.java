package org.quadrat.api.table;

import java.util.List;

/** A table that has been read. Rows and columns count from 0. */
public interface DataTable {
    /** The columns' names; c1, c2, ... if the file has no header. */
    List<String> columns();

    /**
     * The numbers of a column, with NaN where a cell is empty or marked as missing.
     *
     * @throws InvalidInputException if a cell is neither that nor a number
     */
    double[] numbers(int column);

    /** The file and line of a row, for a message: {@code loads.csv:7}. */
    String place(int row);
}
