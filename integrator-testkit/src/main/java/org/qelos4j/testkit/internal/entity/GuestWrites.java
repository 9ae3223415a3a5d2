package org.qelos4j.testkit.internal.entity;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Entity;

/** Limits a guest's writes. The count lapses only after a pause, and is kept for each user agent. */
public final class GuestWrites {
    private static final int MOST = 11;
    private static final Duration PAUSE = Duration.ofSeconds(5);

    private record Run(int writes, Instant last) {}

    private final Map<String, Run> runs = new HashMap<>();

    public void count(Entity.Audit write) {
        runs.values().removeIf(run -> write.time().isAfter(run.last().plus(PAUSE)));
        Run run = runs.get(write.userAgent());
        int writes = run == null ? 0 : run.writes();
        if (writes >= MOST) {
            throw new Refusal(403, "A guest has to pause after " + MOST + " writes");
        }
        runs.put(write.userAgent(), new Run(writes + 1, write.time()));
    }
}
