package org.quadrat.integrand.command;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.quadrat.api.Note;
import org.quadrat.lib.process.RunFailure;

/**
 * Checks from run to run that one file of outputs is whole. A full disk, a limit on file size, and a crash with a
 * part-filled buffer all leave a file that ends with a whole block. A sound file does so once in 512 runs. Thread-safe.
 */
final class FileEnds {
    private static final int BLOCK = 512;

    /** It is no longer chance if more than one run in so many ends with a whole block. */
    private static final int RARE = 32;

    /** The last characters of a line, a JSON document or an XML document. */
    private static final String ENDINGS = "\n\r\0}]>";

    private final String name;
    private long runs;
    private long runsInBlocks;
    private boolean omitsLastLineEnd;

    /** Creates the check for the file of this name in each run's folder. */
    FileEnds(String name) {
        this.name = name;
    }

    /**
     * Checks one run's file. If it ends with a whole block and a whole line, there is a warning while that is frequent.
     *
     * @throws RunFailure if it ends with a whole block in the middle of a line, and the program does not do so by habit
     */
    void check(Path file, Remarks remarks) throws IOException, RunFailure {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "r")) {
            long size = content.length();
            if (size > 0) {
                content.seek(size - 1);
                judge(size, ENDINGS.indexOf(content.read()) < 0, remarks);
            }
        }
    }

    private synchronized void judge(long size, boolean endsInMidLine, Remarks remarks) throws RunFailure {
        boolean wasFrequent = isFrequent();
        runs++;
        if (size % BLOCK != 0) {
            omitsLastLineEnd |= endsInMidLine;
            if (wasFrequent && !isFrequent()) {
                remarks.withdraw("end of " + name);
            }
            return;
        }
        runsInBlocks++;
        if (endsInMidLine && !omitsLastLineEnd) {
            throw new RunFailure(name + " stops in the middle of a line after exactly " + size
                    + " bytes, so a full disk, a limit on file size or a crash has probably cut it short;"
                    + " if it is whole, let the program end its last line");
        }
        if (isFrequent()) {
            remarks.add(
                    "end of " + name,
                    Note.warning("The file " + name + " had exactly " + size
                            + " bytes, so a full disk, a limit on file size or a crash may have cut it short."
                            + " If so, use a fresh store. If it is whole, let the program add an empty line."));
        }
    }

    private boolean isFrequent() {
        return RARE * runsInBlocks > runs;
    }
}
