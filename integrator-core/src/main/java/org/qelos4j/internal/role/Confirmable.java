package org.qelos4j.internal.role;

/** A request's context, whose identity may be past the TTL and within the grace. */
public interface Confirmable {
    /**
     * Waits for the fresh identity, if the present one is not.
     *
     * @throws org.qelos4j.sdk.QelosUnavailableException if it cannot be had
     */
    void confirm();
}
