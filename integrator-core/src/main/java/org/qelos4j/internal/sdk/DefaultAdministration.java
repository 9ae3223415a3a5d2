package org.qelos4j.internal.sdk;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.sdk.query.Literal;
import org.qelos4j.internal.sdk.query.Parameters;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.Administration;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.SignUp;

/** What only a tenant admin may do. */
final class DefaultAdministration implements Administration {
    private static final String USERS = "/api/users";

    private final Caller caller;

    DefaultAdministration(Caller caller) {
        this.caller = caller;
    }

    @Override
    public List<QelosUser> users() {
        return caller.many(Calls.get(USERS), QelosUser::fromMap);
    }

    @Override
    public List<QelosUser> searchUsers(String text) {
        return caller.many(
                Calls.get(
                        Parameters.NONE.with("username", Literal.pattern(text)).after(USERS)),
                QelosUser::fromMap);
    }

    @Override
    public Optional<QelosUser> findUser(String username) {
        return searchUsers(username).stream()
                .filter(user -> user.username().filter(username::equals).isPresent())
                .findFirst();
    }

    @Override
    public QelosUser createUser(SignUp details, String... roles) {
        Map<String, Object> fields = new LinkedHashMap<>(details.details());
        fields.put("password", details.password());
        if (roles.length > 0) {
            fields.put("roles", List.of(roles));
        }
        return createUser(fields);
    }

    @Override
    public QelosUser createUser(Map<String, ?> fields) {
        return caller.one(Calls.withJson("POST", USERS, fields), QelosUser::fromMap);
    }

    @Override
    public List<Workspace> workspaces() {
        return caller.many(Calls.get(DefaultWorkspaces.PATH + "/all"), Workspace::fromMap);
    }

    @Override
    public Workspace createWorkspace(Map<String, ?> fields, Map<String, List<String>> members) {
        // Qelos would ignore the members, and make the workspace for the caller.
        if (!new DefaultAuthentication(caller).me().hasRole("admin")) {
            throw new QelosAccessException(403, "Only a tenant admin may make a workspace for others", Map.of());
        }
        Map<String, @Nullable Object> body = new LinkedHashMap<>(fields);
        if (!members.isEmpty()) {
            body.put(
                    "members",
                    members.entrySet().stream()
                            .map(member -> Map.of("user", member.getKey(), "roles", member.getValue()))
                            .toList());
        }
        return new DefaultWorkspaces(caller).create(body);
    }

    @Override
    public QelosSdk actingAs(String userId) {
        return impersonate(userId, null);
    }

    @Override
    public QelosSdk actingAs(String userId, String workspaceId) {
        return impersonate(userId, Calls.segment("workspace id", workspaceId));
    }

    private QelosSdk impersonate(String userId, @Nullable String workspaceId) {
        Map<String, String> headers = new HashMap<>();
        headers.put(Actor.AS_USER, Calls.segment("user id", userId));
        if (workspaceId != null) {
            headers.put("x-impersonate-workspace", workspaceId);
        }
        Session admin = caller.session();
        if (admin instanceof Impersonation) {
            throw new QelosAccessException(403, "This SDK already acts as another user", Map.of());
        }
        QelosSdk other = new DefaultSdk(caller.backend(), new Impersonation(admin, Map.copyOf(headers)));
        QelosUser seen = other.authentication().me();
        if (!seen.id().equals(userId)
                || (workspaceId != null && !seen.tokenWorkspaceId().equals(Optional.of(workspaceId)))) {
            throw new QelosAccessException(403, "Only a tenant admin may act as another user", Map.of());
        }
        return other;
    }
}
