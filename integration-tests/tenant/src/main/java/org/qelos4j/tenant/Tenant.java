package org.qelos4j.tenant;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.FakeQelos;

/**
 * One test's view of a tenant: a new stand-in, or the real Qelos that {@code behaviour.url} names. Closing it deletes
 * what was made since it was opened, so tests that share a real Qelos have to run one at a time.
 */
public final class Tenant implements AutoCloseable {
    private static final String PASSWORD = "behaviour-password";

    private final String suffix = UUID.randomUUID().toString().substring(0, 8);
    private final @Nullable FakeQelos standIn;
    private final String url;
    private final Client guest;
    private final Client asAdmin;
    private final Account admin;
    private final Set<String> older = new HashSet<>();

    private Tenant(@Nullable FakeQelos standIn, String url, String username, String password) {
        this.standIn = standIn;
        this.url = url;
        guest = new Client(url, Map.of());
        asAdmin = new Account(guest, "", username, password).client();
        admin = new Account(guest, asAdmin.get("/api/me").path("_id").asText(), username, password);
        contents().forEach(older::add);
    }

    public static Tenant open() {
        Optional<RealQelos> real = RealQelos.from(System.getProperties());
        if (real.isPresent()) {
            Tenant tenant = new Tenant(
                    null, real.get().url(), real.get().username(), real.get().password());
            tenant.checkThatWorkspacesAreOn();
            return tenant;
        }
        FakeQelos standIn = FakeQelos.start();
        standIn.addUser("admin@example.test", "admin").password(PASSWORD);
        return new Tenant(standIn, standIn.url(), "admin@example.test", PASSWORD);
    }

    /** A new Qelos refuses a workspace without labels, and activates none at sign-in. */
    private void checkThatWorkspacesAreOn() {
        JsonNode settings =
                asAdmin.get("/api/configurations/workspace-configuration").path("metadata");
        if (!settings.path("isActive").asBoolean()
                || !settings.path("allowNonLabeledWorkspaces").asBoolean()) {
            throw new IllegalStateException("Turn on isActive and allowNonLabeledWorkspaces in this Qelos's"
                    + " workspace-configuration, and restart its auth service, which keeps the old values");
        }
    }

    public String url() {
        return url;
    }

    /** The admin whose login was given. A test that changes an admin adds its own. */
    public Account admin() {
        return admin;
    }

    public Client asAdmin() {
        return asAdmin;
    }

    public Client asGuest() {
        return guest;
    }

    /** A name that no other test has used, since Qelos remembers a blueprint's key after it is deleted. */
    public String unique(String name) {
        return name + "_" + suffix;
    }

    /** The username that {@link #addUser} gives for this name. */
    public String email(String name) {
        return unique(name) + "@example.test";
    }

    /** Adds a user with no workspace, and with the role {@code user} if none is given. */
    public Account addUser(String name, String... roles) {
        Map<String, ?> user =
                Map.of("username", email(name), "password", PASSWORD, "firstName", name, "roles", List.of(roles));
        return new Account(guest, asAdmin.post("/api/users", user).path("_id").asText(), email(name), PASSWORD);
    }

    /** Adds a workspace whose one member is its admin, and returns its id. */
    public String addWorkspace(String name, Account owner) {
        Map<String, ?> member = Map.of("user", owner.id(), "roles", List.of("admin", "user"));
        return asAdmin.post("/api/workspaces", Map.of("name", name, "members", List.of(member)))
                .path("_id")
                .asText();
    }

    public void addMember(String workspace, Account user, String... roles) {
        asAdmin.post("/api/workspaces/" + workspace + "/members", Map.of("userId", user.id(), "roles", List.of(roles)));
    }

    /**
     * Adds a blueprint, and returns its key, which is {@code unique(name)}. Unless the JSON says otherwise, its scope is
     * {@code workspace}, any user may do anything within that scope, and a property's title is its key.
     */
    public String addBlueprint(String name, String json) {
        ObjectNode blueprint = (ObjectNode) Client.json(json);
        blueprint.put("identifier", unique(name)).put("name", name);
        blueprint.putIfAbsent("permissionScope", blueprint.textNode("workspace"));
        if (!blueprint.has("permissions")) {
            for (String operation : List.of("create", "read", "update", "delete")) {
                ObjectNode permission =
                        blueprint.withArrayProperty("permissions").addObject();
                permission.put("operation", operation).set("scope", blueprint.get("permissionScope"));
                permission.putArray("roleBased").add("user");
            }
        }
        for (Map.Entry<String, JsonNode> property : blueprint.path("properties").properties()) {
            ((ObjectNode) property.getValue()).putIfAbsent("title", blueprint.textNode(property.getKey()));
        }
        return asAdmin.post("/api/blueprints", blueprint).path("identifier").asText();
    }

    /** Every entity of a blueprint as it is stored, oldest first. */
    public List<JsonNode> entities(String blueprint) {
        return asAdmin.get("/api/blueprints/" + blueprint + "/entities?$flat=false&$sort=identifier")
                .valueStream()
                .toList();
    }

    /** Deletes the blueprints, entities, blocks, workspaces and users that were made since this was opened. */
    public void clear() {
        for (String path : contents().filter(found -> !older.contains(found)).toList()) {
            if (path.startsWith("/api/blueprints/")) {
                asAdmin.delete(path + "/entities/all");
            }
            asAdmin.delete(path);
        }
    }

    private Stream<String> contents() {
        return Stream.of(
                        paths("/api/blueprints", "", "identifier"),
                        paths("/api/blocks", "?limit=100000", "_id"),
                        paths("/api/workspaces", "/all", "_id"),
                        paths("/api/users", "", "_id"))
                .flatMap(paths -> paths);
    }

    private Stream<String> paths(String collection, String listing, String id) {
        return asAdmin.get(collection + listing)
                .valueStream()
                .map(item -> collection + "/" + item.path(id).asText());
    }

    /** Fails if the test ended one of Qelos's services, since clearing up calls each of them. */
    @Override
    public void close() {
        if (standIn == null) {
            clear();
        } else {
            standIn.close();
        }
    }
}
