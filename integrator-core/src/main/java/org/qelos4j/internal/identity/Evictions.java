package org.qelos4j.internal.identity;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.QelosIdentity;

/**
 * Remembers when each user and workspace last changed, so that any cached identity of theirs from before
 * that moment is dropped, whatever its credential. Ids share a fixed number of slots; a collision costs one needless lookup.
 */
public final class Evictions {
    private static final int SLOTS = 1 << 13;
    private static final Set<String> IDENTITY_AREAS = Set.of("me", "workspaces", "invites", "users");

    private final AtomicLong latest = new AtomicLong();
    private final AtomicLong everyone = new AtomicLong();
    private final AtomicLongArray changedAt = new AtomicLongArray(SLOTS);

    /**
     * Evicts whoever a call may have changed.
     *
     * @param status 0 if no answer came, in which case the write may still have happened
     * @param caller null if not known
     */
    public void after(Call call, int status, @Nullable String caller) {
        if (call.isRead() || call.method().equals("OPTIONS") || (status >= 400 && status < 500)) {
            return;
        }
        List<String> segments = ApiPath.segments(call.path());
        if (segments.isEmpty() || !IDENTITY_AREAS.contains(segments.get(0))) {
            return;
        }
        if (caller != null) {
            evict(caller);
        } else if (status > 0 && status < 400) {
            everyone.accumulateAndGet(latest.incrementAndGet(), Math::max);
        }
        if (!ApiPath.isActivation(call.path())) {
            // The rest of the path names any other user or workspace that the write is about.
            segments.subList(1, segments.size()).forEach(this::evict);
        }
    }

    public void evict(String id) {
        changedAt.accumulateAndGet(slot(id), latest.incrementAndGet(), Math::max);
    }

    long mark() {
        return latest.get();
    }

    boolean affects(QelosIdentity identity, long mark) {
        if (mark == latest.get()) {
            return false;
        }
        return everyone.get() > mark
                || identity.user().filter(user -> changedSince(user.id(), mark)).isPresent()
                || identity.workspaces().stream().anyMatch(workspace -> changedSince(workspace.id(), mark));
    }

    private boolean changedSince(String id, long mark) {
        return changedAt.get(slot(id)) > mark;
    }

    private static int slot(String id) {
        return Math.floorMod(ApiPath.fold(id).hashCode(), SLOTS);
    }
}
