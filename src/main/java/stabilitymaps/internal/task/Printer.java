package stabilitymaps.internal.task;

import stabilitymaps.api.Monitor;

/** A monitor that can show the lines of a result as they become known. */
public interface Printer extends Monitor {
    /** Shows the next line of the outcome. */
    void print(String line);
}
