package org.qelos4j.testkit.internal.store;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A team of users. */
public final class Workspace {
    public final String id;
    public final Instant created;
    /** By user id, in order of joining. */
    public final Map<String, Member> members = new LinkedHashMap<>();

    public List<Invite> invites = List.of();
    public List<String> labels = List.of();
    public @Nullable String logo;
    String name;

    Workspace(String id, String name, Instant created) {
        this.id = id;
        this.name = name;
        this.created = created;
    }

    public String name() {
        return name;
    }

    public List<String> rolesOf(Account account) {
        Member member = members.get(account.id);
        return member == null ? List.of() : member.roles();
    }
}
