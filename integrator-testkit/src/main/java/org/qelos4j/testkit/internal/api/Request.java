package org.qelos4j.testkit.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.auth.Caller;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Refusal;
import org.qelos4j.testkit.internal.http.Urls;

/** A call that has passed the gateway, with its JSON body, which is an empty object if there was none. */
record Request(
        Exchange exchange,
        @Nullable Caller caller,
        List<String> variables,
        Map<String, List<String>> query,
        JsonNode body) {
    Caller user() {
        if (caller == null) {
            throw new Refusal(401, "No valid credential came with this call");
        }
        return caller;
    }

    /** Refuses with 401, not 403, as Qelos does. */
    void requireAdmin() {
        if (!user().isAdmin()) {
            throw new Refusal(401, "This call is for the tenant's admins");
        }
    }

    /** The auth service lets an admin keep their privilege while they act as someone else. */
    void requireAdminCredential() {
        if (!user().owner().isAdmin()) {
            throw new Refusal(401, "This call is for the tenant's admins");
        }
    }

    boolean fromAdmin() {
        return caller != null && caller.isAdmin();
    }

    String variable(int index) {
        return Urls.decodeSegment(variables.get(index));
    }

    /** Returns the first value, or an empty text. */
    String parameter(String name) {
        return query.getOrDefault(name, List.of("")).get(0);
    }

    @Nullable
    String text(String field) {
        return Json.text(body, field);
    }

    String requiredText(String field) {
        String text = text(field);
        if (text == null || text.isBlank()) {
            throw new Refusal(400, "'" + field + "' is missing");
        }
        return text;
    }

    static <T> T found(@Nullable T value, String what) {
        if (value == null) {
            throw new Refusal(404, "There is no such " + what);
        }
        return value;
    }
}
