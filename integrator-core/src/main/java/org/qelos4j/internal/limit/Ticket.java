package org.qelos4j.internal.limit;

/** One attempt's place under a limit that counts only some outcomes. */
public interface Ticket {
    /** For a limit that is off. */
    Ticket FREE = counts -> {};

    /**
     * Call it once, when the outcome is known.
     *
     * @param counts false gives the place back
     */
    void settle(boolean counts);
}
