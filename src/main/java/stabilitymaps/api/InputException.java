package stabilitymaps.api;

/** Input that cannot be used. The message is one line that names the cause and what is allowed. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Refuses input for the given reason. */
    public InputException(String message) {
        this(message, null);
    }

    /** Refuses input for the given reason, which came to light through {@code cause}. */
    public InputException(String message, Throwable cause) {
        super(message.replaceAll("\\s*\\R\\s*", " "), cause);
    }
}
