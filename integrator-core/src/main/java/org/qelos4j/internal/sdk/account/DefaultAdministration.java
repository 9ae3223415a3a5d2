package org.qelos4j.internal.sdk.account;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.ActingUser;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Ids;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.sdk.resource.DefaultWorkspaces;
import org.qelos4j.internal.text.Literal;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.Administration;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.SignUp;

/** What only a tenant admin may do. */
public final class DefaultAdministration implements Administration {
    private static final String USERS = "/api/users";
    /** Qelos leaves out the email address unless it is named. */
    private static final Parameters WHOLE = Parameters.NONE.with(
            "select",
            "username,email,phone,fullName,firstName,lastName,birthDate,roles,"
                    + "profileImage,socialLogins,emailVerified,lastLogin,metadata");

    private static final int IDS_PER_CALL = 100;

    private final SdkClient client;
    private final Function<CredentialSource, QelosSdk> sdkFor;

    public DefaultAdministration(SdkClient client, Function<CredentialSource, QelosSdk> sdkFor) {
        this.client = client;
        this.sdkFor = sdkFor;
    }

    @Override
    public List<QelosUser> users() {
        refuseBorrowedPrivilege();
        List<QelosUser> users = list(WHOLE);
        if (users.isEmpty()) {
            throw Errors.unreadable(
                    Calls.get(USERS), "lacks even the admin, which is how Qelos reports a failed query");
        }
        return users;
    }

    @Override
    public List<QelosUser> searchUsers(String text) {
        refuseBorrowedPrivilege();
        // Qelos rewrites spaces and letter case in its pattern, so it gets only the plain start of the text.
        String start = text.split("[^!-~]", 2)[0];
        String wanted = text.toLowerCase(Locale.ROOT);
        return list(WHOLE.with("username", Literal.pattern(start))).stream()
                .filter(user ->
                        user.username().orElse("").toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
    }

    @Override
    public Optional<QelosUser> findUser(String username) {
        List<QelosUser> similar = searchUsers(username);
        return named(username, similar).or(() -> named(username.toLowerCase(Locale.ROOT), similar));
    }

    private static Optional<QelosUser> named(String username, List<QelosUser> users) {
        return users.stream()
                .filter(user -> user.username().equals(Optional.of(username)))
                .findFirst();
    }

    private List<QelosUser> list(Parameters query) {
        return client.many(Calls.get(query.after(USERS)), QelosUser::fromMap);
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
        NewUser user = new NewUser(fields);
        refuseBorrowedPrivilege();
        user.checkAgainst(this::authSettings);
        Call call = Calls.withJson("POST", USERS, user.fields());
        QelosUser made = client.one(call, QelosUser::fromMap);
        // The reply has only a few of the fields.
        QelosUser stored = list(WHOLE.with("_id", made.id())).stream()
                .filter(found -> found.id().equals(made.id()))
                .findAny()
                .orElseThrow(() -> Errors.storedOtherwise(call, "does not list the new user " + made.id()));
        List<String> differences = user.differencesIn(stored);
        if (!differences.isEmpty()) {
            throw Errors.storedOtherwise(call, "in the new user " + made.id() + ", " + String.join(", ", differences));
        }
        Map<String, @Nullable Object> all = new LinkedHashMap<>(made.toMap());
        all.putAll(stored.toMap());
        return QelosUser.fromMap(all);
    }

    private Map<String, @Nullable Object> authSettings() {
        Call call = Calls.get("/api/configurations/auth-configuration");
        return Calls.ifFound(() -> client.blocking(deadline ->
                        Json.object(Json.object(client.json(call, deadline)).get("metadata"))))
                .orElse(Map.of());
    }

    @Override
    public List<Workspace> workspaces() {
        refuseBorrowedPrivilege();
        return client.many(Calls.get(DefaultWorkspaces.PATH + "/all"), Workspace::fromMap);
    }

    @Override
    public Workspace createWorkspace(Map<String, ?> fields, Map<String, List<String>> members) {
        // Qelos would ignore the members, and make the workspace for the caller.
        if (!new DefaultAuthentication(client).me().hasRole("admin")) {
            throw new QelosAccessException(403, "Only a tenant admin may make a workspace for others", Map.of());
        }
        requireUsers(members.keySet());
        Map<String, @Nullable Object> body = new LinkedHashMap<>(fields);
        if (!members.isEmpty()) {
            body.put(
                    "members",
                    members.entrySet().stream()
                            .map(member -> Map.of("user", member.getKey(), "roles", member.getValue()))
                            .toList());
        }
        return new DefaultWorkspaces(client).create(body);
    }

    /** Qelos would list a member who does not exist. */
    private void requireUsers(Collection<String> ids) {
        List<String> wellFormed = ids.stream().filter(Ids::isValid).toList();
        Set<String> found = new HashSet<>();
        for (int from = 0; from < wellFormed.size(); from += IDS_PER_CALL) {
            String batch = String.join(",", wellFormed.subList(from, Math.min(from + IDS_PER_CALL, wellFormed.size())));
            list(Parameters.NONE.with("select", "_id").with("_id", batch)).forEach(user -> found.add(user.id()));
        }
        for (String id : ids) {
            if (!found.contains(id.toLowerCase(Locale.ROOT))) {
                throw new QelosNotFoundException("There is no user with the id " + Calls.segment("user id", id));
            }
        }
    }

    /** Qelos would let the admin's privilege through, whoever this SDK acts as. */
    private void refuseBorrowedPrivilege() {
        if (client.credentials() instanceof Impersonation
                && !new DefaultAuthentication(client).me().hasRole("admin")) {
            throw new QelosAccessException(403, "This SDK acts as a user who is no tenant admin", Map.of());
        }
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
        headers.put(ActingUser.AS_USER, Calls.segment("user id", userId));
        if (workspaceId != null) {
            headers.put("x-impersonate-workspace", workspaceId);
        }
        CredentialSource admin = client.credentials();
        if (admin instanceof Impersonation) {
            throw new QelosAccessException(403, "This SDK already acts as another user", Map.of());
        }
        QelosSdk other = sdkFor.apply(new Impersonation(admin, Map.copyOf(headers)));
        QelosUser seen;
        try {
            seen = other.authentication().me();
        } catch (QelosException failure) {
            // Qelos answers 500 for a user who does not exist, and for a workspace that is not theirs.
            if (failure.status() == 500) {
                requireUsers(List.of(userId));
                if (workspaceId != null) {
                    throw new QelosAccessException(403, "That user is not a member of that workspace", Map.of());
                }
            }
            throw failure;
        }
        if (!seen.id().equals(userId)
                || (workspaceId != null && !seen.tokenWorkspaceId().equals(Optional.of(workspaceId)))) {
            throw new QelosAccessException(403, "Only a tenant admin may act as another user", Map.of());
        }
        return other;
    }
}
