package org.qelos4j.internal.sdk.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.json.Json;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosArgumentException;

/** Makes the body that creates or changes a workspace, or refuses what Qelos would not store. */
final class WorkspaceFields {
    /** What accepting any invite gives. */
    private static final List<String> INVITED_ROLES = List.of("member", "user");

    private static final List<String> FIELDS = List.of("name", "logo", "labels", "members", "invites");

    private WorkspaceFields() {}

    static Map<String, @Nullable Object> toCreate(Map<String, ?> fields, WorkspaceAccess access) {
        Map<String, @Nullable Object> body = stored(fields);
        body.values().removeIf(value -> value == null || value.equals("") || value.equals(List.of()));
        Fields.text("A workspace's name", body.get("name"));
        return checked(body, List.of(), access);
    }

    static Map<String, @Nullable Object> toUpdate(
            Map<String, ?> changes, Map<String, @Nullable Object> current, WorkspaceAccess access) {
        Map<String, @Nullable Object> body = stored(changes);
        // A field that stays the same needs no privilege, which lets a caller edit a workspace's map and send it all
        // back.
        body.entrySet()
                .removeIf(field -> Objects.requireNonNullElse(current.get(field.getKey()), "")
                        .equals(Objects.requireNonNullElse(field.getValue(), "")));
        if (body.containsKey("logo")
                && Objects.requireNonNullElse(body.get("logo"), "").equals("")) {
            throw new QelosArgumentException("Qelos cannot clear a workspace's logo. Set another one");
        }
        if (body.containsKey("labels")) {
            requireTenantAdmin(access, "change a workspace's labels");
        }
        return checked(body, Json.objects(current.get("invites")), access);
    }

    /** Leaves out what a model adds about the user who read it. */
    private static Map<String, @Nullable Object> stored(Map<String, ?> fields) {
        Map<String, @Nullable Object> body = Fields.withoutBookkeeping(fields);
        body.keySet().removeAll(List.of("roles", "isPrivilegedUser"));
        return body;
    }

    private static Map<String, @Nullable Object> checked(
            Map<String, @Nullable Object> body, List<?> oldInvites, WorkspaceAccess access) {
        Fields.requireKnown("a workspace", body, FIELDS);
        for (String name : List.of("name", "logo")) {
            if (body.containsKey(name)) {
                Fields.text("A workspace's " + name, body.get(name));
            }
        }
        if (body.containsKey("labels")) {
            Fields.texts("A workspace's labels", body.get("labels"));
        }
        if (body.containsKey("members")) {
            requireTenantAdmin(access, "set a workspace's members");
            body.put("members", members(body.get("members")));
        }
        if (body.containsKey("invites")) {
            body.put(
                    "invites",
                    Fields.objects("A workspace's invites", body.get("invites")).stream()
                            .map(invite -> oldInvites.contains(invite) ? invite : invite(invite))
                            .toList());
        }
        return body;
    }

    private static List<Map<String, @Nullable Object>> members(@Nullable Object value) {
        List<Map<String, @Nullable Object>> members = new ArrayList<>();
        for (Map<String, @Nullable Object> given : Fields.objects("A workspace's members", value)) {
            Map<String, @Nullable Object> member = Fields.copy(given);
            Fields.requireKnown("a member", member, List.of("user", "roles"));
            member.put("user", Ids.checked("user", Fields.text("A member's user", member.get("user"))));
            Fields.texts("A member's roles", member.getOrDefault("roles", List.of()));
            members.add(member);
        }
        return members;
    }

    /** A new invite. Qelos keeps users' addresses in lower case, and matches an invite's letter for letter. */
    static Map<String, @Nullable Object> invite(Map<String, ?> given) {
        Map<String, @Nullable Object> invite = Fields.copy(given);
        Fields.requireKnown("an invite", invite, List.of("email", "name", "phone", "roles"));
        String email = Fields.text("The email of an invite", invite.get("email"));
        if (!email.contains("@")) {
            throw new QelosArgumentException("The email of an invite has no @, so no user could accept it");
        }
        if (!INVITED_ROLES.containsAll(Fields.texts("An invite's roles", invite.getOrDefault("roles", List.of())))) {
            throw new QelosArgumentException("Qelos ignores an invite's roles, and gives whoever accepts "
                    + INVITED_ROLES + ". Invite without roles, and call setMemberRoles once they have joined");
        }
        invite.put("email", email.strip().toLowerCase(Locale.ROOT));
        invite.put("roles", INVITED_ROLES);
        return invite;
    }

    /** Refuses to create a workspace under settings that Qelos's auth service fails on. */
    static void requireUsable(Map<String, @Nullable Object> settings, boolean labelled) {
        if (settings.get("creationPrivilegedRoles") instanceof String roles && !roles.isEmpty()) {
            throw unusable("creationPrivilegedRoles");
        }
        boolean hasChoices = settings.get("labels") instanceof List<?> choices
                && choices.stream().allMatch(choice -> Json.object(choice).get("value") instanceof List);
        if (labelled && !hasChoices && !Boolean.TRUE.equals(settings.get("allowNonLabeledWorkspaces"))) {
            throw unusable("labels");
        }
    }

    private static QelosArgumentException unusable(String setting) {
        return new QelosArgumentException("Qelos cannot make this workspace, because \"" + setting
                + "\" in the tenant's workspace-configuration is not a valid list. A tenant admin has to correct it");
    }

    private static void requireTenantAdmin(WorkspaceAccess access, String action) {
        if (!access.isTenantAdmin()) {
            throw new QelosAccessException(403, "Only a tenant admin may " + action, Map.of());
        }
    }
}
