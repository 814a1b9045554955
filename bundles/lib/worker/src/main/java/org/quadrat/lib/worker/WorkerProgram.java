package org.quadrat.lib.worker;

import java.nio.file.Path;
import java.util.List;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;

/** What an integrand says about the program that serves as its worker. Its methods may be called on any thread. */
public interface WorkerProgram {

    /**
     * Finds the program.
     *
     * @throws InvalidInputException if it cannot run here
     */
    Launch launch();

    /** Returns the settings that could change an output. They must not depend on where the study lies. */
    List<String> identity();

    /** Returns the files that the model is known to read, in a fixed order. */
    List<Path> sources();

    /** Returns further files that it may read, which other machines will need. */
    default List<Path> likelySources() {
        return List.of();
    }

    /** Returns what the reader of a result should know, whatever the workers say. */
    default List<Note> notes() {
        return List.of();
    }

    /** Returns whether the worker names the constants that it takes. If not, a change in any of them counts. */
    default boolean namesItsConstants() {
        return false;
    }
}
