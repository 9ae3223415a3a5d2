package org.qelos4j.internal.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.pages.Pages;
import org.qelos4j.internal.reply.Problem;
import org.qelos4j.internal.reply.Refused;
import org.qelos4j.internal.text.Charsets;
import org.qelos4j.internal.text.Form;
import org.qelos4j.internal.text.HeaderValue;
import org.qelos4j.internal.text.Multipart;

/** The fields that were posted to a sign-in route. */
final class Submission {
    private static final String UNDECODABLE = " is not valid text in its charset. Send UTF-8, or name the charset in"
            + " Content-Type or in a field _charset_";

    /** Gives a field's text, and throws {@link Refused} if it has anything else. */
    private final Function<String, Optional<String>> fields;

    private final boolean form;

    private Submission(Function<String, Optional<String>> fields, boolean form) {
        this.fields = fields;
        this.form = form;
    }

    /** A script sends {@code FormData} as multipart too, so that counts as a form only if it asks for a page. */
    static Submission parse(String contentType, byte[] body, boolean acceptsHtml) {
        HeaderValue type = HeaderValue.parse(contentType);
        String charset = type.parameter("charset");
        if (type.type().equals("application/x-www-form-urlencoded")) {
            return of(Form.urlEncoded(body, charset), true);
        }
        if (body.length == 0) {
            return new Submission(name -> Optional.empty(), false);
        }
        return switch (type.type()) {
            case "application/json" -> ofJson(body, charset.isEmpty() ? "UTF-8" : charset);
            case "multipart/form-data" ->
                of(
                        Multipart.parse(body, type)
                                .orElseThrow(() -> malformed("The body is not a well-formed multipart form")),
                        acceptsHtml);
            default ->
                throw malformed(
                        "Send the body as application/json, application/x-www-form-urlencoded or multipart/form-data");
        };
    }

    private static Submission of(Form fields, boolean form) {
        return new Submission(
                name -> fields.has(name)
                        ? Optional.of(fields.text(name).orElseThrow(() -> undecodable(name)))
                        : Optional.empty(),
                form);
    }

    private static Submission ofJson(byte[] body, String charset) {
        String text = Charsets.decode(body, charset).orElseThrow(() -> malformed("The body" + UNDECODABLE));
        if (!(Json.parse(text.getBytes(UTF_8)) instanceof Map<?, ?> object)) {
            throw malformed("The body is not a well-formed JSON object");
        }
        return new Submission(name -> Optional.ofNullable(object.get(name)).map(value -> textOf(name, value)), false);
    }

    private static String textOf(String name, Object value) {
        if (!(value instanceof String text)) {
            throw malformed("The field " + name + " has to be text");
        }
        if (!Charsets.isIntact(text)) {
            throw undecodable(name);
        }
        return text;
    }

    private static Refused undecodable(String name) {
        return malformed("The field " + name + UNDECODABLE);
    }

    boolean isForm() {
        return form;
    }

    /** A form sends a field that was left blank as empty text, so that counts as absent. */
    Optional<String> find(String name) {
        return fields.apply(name).filter(text -> !text.isEmpty());
    }

    /** One that cannot be decoded is ignored, as any other unusable one is. */
    Optional<String> returnTo() {
        return findIfDecodable("returnTo");
    }

    boolean isFromBuiltInPage() {
        return findIfDecodable(Pages.FORM_MARK).isPresent();
    }

    private Optional<String> findIfDecodable(String name) {
        try {
            return find(name);
        } catch (Refused undecodable) {
            return Optional.empty();
        }
    }

    String require(String name) {
        return find(name).orElseThrow(() -> malformed("The field " + name + " is missing"));
    }

    static Refused malformed(String cause) {
        return new Refused(Problem.BAD_REQUEST.reply(cause));
    }
}
