package org.qelos4j.internal.identity;

import java.time.Clock;
import java.util.HashSet;
import java.util.Set;

/**
 * A circuit breaker: while Qelos keeps failing, only one call a second is let through. Until calls for several
 * users have failed, it holds back only those users, so that one user's trouble does not lock everyone out.
 */
final class Breaker {
    private static final int FAILURES = 5;
    private static final int CALLERS = 3;
    private static final long PROBE_MILLIS = 1000;

    private final Clock clock;
    private final Set<Object> failedCallers = new HashSet<>();
    private int failuresInARow;
    private long lastTry;

    Breaker(Clock clock) {
        this.clock = clock;
    }

    static Object callerOf(Credential credential) {
        return credential.subject().<Object>map(subject -> subject).orElseGet(credential::digest);
    }

    synchronized boolean allows(Object caller) {
        if (failuresInARow < FAILURES || (failedCallers.size() < CALLERS && !failedCallers.contains(caller))) {
            return true;
        }
        long now = clock.millis();
        if (Math.abs(now - lastTry) < PROBE_MILLIS) {
            return false;
        }
        lastTry = now;
        return true;
    }

    synchronized void answered() {
        failuresInARow = 0;
        failedCallers.clear();
    }

    synchronized void failed(Object caller, Outage outage) {
        if (!outage.down()) {
            return;
        }
        if (failuresInARow < FAILURES) {
            failuresInARow++;
            lastTry = clock.millis();
        }
        if (failedCallers.size() < CALLERS) {
            failedCallers.add(caller);
        }
    }
}
