package dev.kcde;

/** Data or a setting that cannot be used. The message names the cause and is fit to show to a user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates a refusal with a message for the user. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Creates a refusal with a message for the user, and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
