package org.qelos4j.testkit.internal.http;

/** Ends a call that would end one of the real Qelos's processes. The caller gets 504, and the test fails. */
public final class Crash extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Crash(String service, String cause) {
        super("would stop the " + service + " service of a real Qelos: " + cause, null, false, false);
    }
}
