package org.qelos4j.testkit.internal.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A team of users. */
public final class Workspace {
    public final String id;
    public final Instant created;

    public List<Invite> invites = List.of();
    public List<String> labels = List.of();
    public @Nullable String logo;
    String name;
    final List<Member> members = new ArrayList<>();

    Workspace(String id, String name, Instant created) {
        this.id = id;
        this.name = name;
        this.created = created;
    }

    public String name() {
        return name;
    }

    /** In order of joining. As in Qelos, a user can be listed twice. */
    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    /** Returns the user's first entry, which is the one that counts. */
    public @Nullable Member member(String userId) {
        return members.stream()
                .filter(member -> member.userId().equals(userId))
                .findFirst()
                .orElse(null);
    }

    public List<String> rolesOf(Account account) {
        Member member = member(account.id);
        return member == null ? List.of() : member.roles();
    }
}
