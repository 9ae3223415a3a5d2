package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.store.Invite;
import org.qelos4j.testkit.internal.store.Member;
import org.qelos4j.testkit.internal.store.Tenant;

/** Reads the fields of a workspace as Qelos stores them. What it cannot store gives 500. */
record WorkspaceBody(Tenant tenant, JsonNode body) {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{24}");

    static String id(@Nullable String text) {
        if (text == null || !ID.matcher(text).matches()) {
            throw new Refusal(500, "An id has 24 hex digits");
        }
        return text.toLowerCase(Locale.ROOT);
    }

    /** A list of roles or labels, none of which may be empty. */
    static List<String> names(JsonNode list) {
        List<String> names = new ArrayList<>();
        for (JsonNode item : list.isTextual() ? List.of(list) : list) {
            String name = text(item);
            if (name == null || name.isEmpty()) {
                throw new Refusal(500, "A role or label is empty");
            }
            names.add(name);
        }
        return List.copyOf(names);
    }

    /** Returns null for a field that is missing or empty, which Qelos passes over. */
    @Nullable
    String given(String field) {
        String text = text(body.path(field));
        return text == null || text.isEmpty() ? null : text;
    }

    List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (JsonNode member : body.path("members")) {
            members.add(new Member(
                    entryId(member), id(Json.text(member, "user")), names(member.path("roles")), created(member)));
        }
        return members;
    }

    List<Invite> invites() {
        if (body.hasNonNull("invites") && !body.path("invites").isArray()) {
            throw new Refusal(500, "'invites' takes a list");
        }
        List<Invite> invites = new ArrayList<>();
        for (JsonNode invite : body.path("invites")) {
            List<String> roles = names(invite.path("roles"));
            invites.add(new Invite(
                    entryId(invite),
                    text(invite.path("email")),
                    text(invite.path("phone")),
                    text(invite.path("name")),
                    roles.isEmpty() ? List.of("member") : roles,
                    created(invite)));
        }
        return invites;
    }

    private String entryId(JsonNode entry) {
        return entry.has("_id") ? id(Json.text(entry, "_id")) : tenant.newId();
    }

    private Instant created(JsonNode entry) {
        return Objects.requireNonNullElseGet(
                Json.parseTime(entry.path("created").asText()), tenant.clock::instant);
    }

    private static @Nullable String text(JsonNode value) {
        if (value.isContainerNode()) {
            throw new Refusal(500, "A list or object came where text belongs");
        }
        return value.isMissingNode() || value.isNull() ? null : value.asText();
    }
}
