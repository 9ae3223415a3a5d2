package org.qelos4j.internal.client;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.qelos4j.internal.transport.Deadline;

/**
 * Qelos keeps a user's tokens in one list, and answers 401 to a refresh or sign-in that finds the list changed under
 * it. Nothing is spent then, so the call can be made again.
 */
public final class Collisions {
    private static final int MOST_TRIES = 5;
    private static final long SHORTEST_PAUSE_MILLIS = 25;

    private Collisions() {}

    /** Waits a random while, so that those who collided come apart. Returns false if there is to be no other try. */
    public static boolean pause(int tries, Deadline deadline) {
        if (tries >= MOST_TRIES) {
            return false;
        }
        long millis = ThreadLocalRandom.current().nextLong(SHORTEST_PAUSE_MILLIS, SHORTEST_PAUSE_MILLIS << tries);
        if (TimeUnit.MILLISECONDS.toNanos(millis) >= deadline.halfway().nanosLeft()) {
            return false;
        }
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
