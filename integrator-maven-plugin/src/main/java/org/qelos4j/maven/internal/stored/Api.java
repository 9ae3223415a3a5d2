package org.qelos4j.maven.internal.stored;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.RawRequest;

/** Calls to Qelos that take and give plain JSON. */
public record Api(QelosSdk sdk) {
    /** Fields are listed, not excluded, because Qelos would give password hashes and tokens too. */
    private static final List<String> USER_FIELDS = List.of(
            "_id",
            "username",
            "email",
            "phone",
            "fullName",
            "firstName",
            "lastName",
            "birthDate",
            "profileImage",
            "roles",
            "socialLogins",
            "emailVerified",
            "lastLogin",
            "metadata");

    public List<ObjectNode> users() {
        List<ObjectNode> users = list(sdk.request("GET", "/api/users").query("select", String.join(",", USER_FIELDS)));
        if (users.isEmpty()) {
            throw new GoalFailure("Qelos listed no users, not even the admin. That is its answer when it cannot read"
                    + " them, so check its log and try again");
        }
        return users.stream().map(user -> Json.pick(user, USER_FIELDS)).toList();
    }

    public List<ObjectNode> workspaces() {
        return list(sdk.request("GET", "/api/workspaces/all"));
    }

    public List<Schema> blueprints() {
        return list(sdk.request("GET", "/api/blueprints")).stream()
                .map(definition -> new Schema(definition.path("identifier").asText(), definition))
                .toList();
    }

    public ObjectNode get(String path) {
        return object(sdk.request("GET", path));
    }

    public ObjectNode send(String method, String path, JsonNode body) {
        return object(sdk.request(method, path).body("application/json", Json.bytes(body)));
    }

    static List<ObjectNode> list(RawRequest request) {
        return request.asList(Object.class).stream().map(Api::object).toList();
    }

    static String segment(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static ObjectNode object(RawRequest request) {
        return object(request.as(Object.class));
    }

    private static ObjectNode object(Object reply) {
        if (Json.tree(reply) instanceof ObjectNode object) {
            return object;
        }
        throw new QelosException(200, "UNREADABLE_REPLY", "Qelos answered with JSON that is no object", null);
    }
}
