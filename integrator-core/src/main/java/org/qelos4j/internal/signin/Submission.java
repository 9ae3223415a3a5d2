package org.qelos4j.internal.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.text.Form;

/** The fields that were posted to a sign-in route. */
final class Submission {
    private final Map<String, ?> fields;
    private final boolean form;

    private Submission(Map<String, ?> fields, boolean form) {
        this.fields = fields;
        this.form = form;
    }

    static Submission parse(String contentType, byte[] body) {
        String type = contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        if (type.equals("application/x-www-form-urlencoded")) {
            return new Submission(Form.parse(new String(body, UTF_8)), true);
        }
        if (body.length == 0) {
            return new Submission(Map.of(), false);
        }
        if (!type.equals("application/json")) {
            throw malformed("Send the body as application/json or application/x-www-form-urlencoded");
        }
        Object json = Json.parse(body);
        if (!(json instanceof Map)) {
            throw malformed("The body is not a well-formed JSON object");
        }
        return new Submission(Json.object(json), false);
    }

    boolean isForm() {
        return form;
    }

    /** A form sends a field that was left blank as empty text, so that counts as absent. */
    Optional<String> find(String name) {
        Object value = fields.get(name);
        if (value != null && !(value instanceof String)) {
            throw malformed("The field " + name + " has to be text");
        }
        return Optional.ofNullable((String) value).filter(text -> !text.isEmpty());
    }

    String require(String name) {
        return find(name).orElseThrow(() -> malformed("The field " + name + " is missing"));
    }

    static Refused malformed(String cause) {
        return new Refused(Problem.BAD_REQUEST.reply(cause));
    }
}
