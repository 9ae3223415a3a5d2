package org.qelos4j.internal.identity;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.path.ApiPath;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/**
 * Remembers when each user and workspace last changed, so that any cached identity of theirs from before
 * that moment is dropped, whatever its credential. Ids share a fixed number of slots; a collision costs one needless lookup.
 */
public final class Evictions {
    /** Replicas tell each other slots, so another number needs a new version of the store's keys. */
    private static final int SLOTS = 1 << 16;

    private static final int MOST_IDS_IN_A_PATH = 8;
    private static final Set<String> IDENTITY_AREAS = Set.of("me", "workspaces", "invites", "users");

    private final AtomicLong latest = new AtomicLong();
    private final AtomicLong everyone = new AtomicLong();
    private final AtomicLongArray changedAt = new AtomicLongArray(SLOTS);
    private final Replicas replicas;

    Evictions(Replicas replicas) {
        this.replicas = replicas;
    }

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
        if (caller == null && status > 0 && status < 400) {
            evictAllHere();
            replicas.evictedAll();
            return;
        }
        // The rest of the path names any other user or workspace that the write is about.
        Stream<String> others = ApiPath.isActivation(call.path())
                ? Stream.empty()
                : segments.stream().skip(1).limit(MOST_IDS_IN_A_PATH);
        evict(Stream.concat(Stream.ofNullable(caller), others).toList());
    }

    /** Evicts these users or workspaces on every replica. */
    public void evict(List<String> ids) {
        if (!ids.isEmpty()) {
            ids.forEach(this::evictHere);
            replicas.evicted(ids.stream().mapToInt(Evictions::slot));
        }
    }

    void evictHere(String id) {
        evictSlot(slot(id));
    }

    void evictSlot(int slot) {
        changedAt.accumulateAndGet(slot, latest.incrementAndGet(), Math::max);
    }

    void evictAllHere() {
        everyone.accumulateAndGet(latest.incrementAndGet(), Math::max);
    }

    long mark() {
        return latest.get();
    }

    boolean affects(QelosIdentity identity, long mark) {
        if (mark == latest.get()) {
            return false;
        }
        QelosUser user = identity.user().orElse(null);
        if (everyone.get() > mark || (user != null && changedSince(user.id(), mark))) {
            return true;
        }
        List<Workspace> workspaces = identity.workspaces();
        for (int i = 0; i < workspaces.size(); i++) {
            if (changedSince(workspaces.get(i).id(), mark)) {
                return true;
            }
        }
        return false;
    }

    private boolean changedSince(String id, long mark) {
        return changedAt.get(slot(id)) > mark;
    }

    private static int slot(String id) {
        return Math.floorMod(ApiPath.fold(id).hashCode(), SLOTS);
    }
}
