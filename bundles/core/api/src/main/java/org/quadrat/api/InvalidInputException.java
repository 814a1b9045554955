package org.quadrat.api;

/**
 * The request is at fault: a study, an option or a file. The message is a sentence for the user that names the value,
 * the rule and a way out.
 */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same complaint, with {@code context} and a colon before it. */
    public final InvalidInputException in(String context) {
        return context.isEmpty() ? this : new InvalidInputException(context + ": " + getMessage(), this);
    }
}
