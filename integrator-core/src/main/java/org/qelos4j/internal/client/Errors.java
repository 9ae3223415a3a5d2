package org.qelos4j.internal.client;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.TransportException;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosRateLimitException;
import org.qelos4j.sdk.QelosUnavailableException;
import org.qelos4j.sdk.QelosValidationException;

/** Turns failures into the SDK's exceptions. */
public final class Errors {
    private static final String WORKSPACE_REQUIRED = "WORKSPACE_REQUIRED";
    private static final int LONGEST_DETAIL = 300;
    private static final Pattern SECRET = Pattern.compile("[^\\s;=]{12,}");
    private static final Pattern JWT = Pattern.compile("eyJ[\\w.-]{16,}");
    private static final Pattern LINE_BREAKING = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private Errors() {}

    static QelosException answered(
            Call call, int status, byte[] body, Map<String, String> credential, @Nullable Duration asked) {
        String start = "Qelos answered " + status + " to " + call;
        if (status < 300) {
            return new QelosException(
                    status,
                    "UNREADABLE_REPLY",
                    start + " with an HTML page. Check the app URL, and that the path starts with /api",
                    null);
        }
        if (status < 400) {
            return new QelosException(
                    status, "QELOS_ERROR", start + ". Redirects are not followed; check the app URL", null);
        }
        Object reply = Json.parse(body);
        Map<String, String> fields = fieldErrors(reply, credential);
        Object said =
                Json.object(reply).getOrDefault("message", Json.object(reply).get("error"));
        String message = start + (said instanceof String text ? ": " + safe(text, credential) : listed(fields));
        if (Json.object(reply).get("code") instanceof String code) {
            paymentField(code).ifPresent(field -> fields.putIfAbsent(field, safe(code, credential)));
        }
        boolean refusedData = status == 406 || status == 422 || (!call.isRead() && (status == 400 || status == 409));
        if (refusedData) {
            return new QelosValidationException(status, message, fields);
        }
        return switch (status) {
            case 401, 403 -> new QelosAccessException(status, message, fields);
            case 404 -> new QelosNotFoundException(message);
            case 429 -> new QelosRateLimitException(message, asked);
            case 502, 503, 504 -> new QelosUnavailableException(status, message, null);
            default -> new QelosException(status, "QELOS_ERROR", message, null);
        };
    }

    /** Throws for the refusals that Qelos sends with status 200. */
    public static void checkAccepted(Call call, @Nullable Object reply) {
        Map<String, String> fields = fieldErrors(reply, Map.of());
        if (!fields.isEmpty()) {
            throw new QelosValidationException(200, "Qelos refused " + call + listed(fields), fields);
        }
    }

    public static QelosException unanswered(String call, TransportException failure) {
        String message = call + " to Qelos failed: " + failure.getMessage();
        return failure.kind() == TransportException.Kind.TOO_LARGE
                ? new QelosException(0, "REPLY_TOO_LARGE", message + ". Use a limit, or stream()", null)
                : new QelosUnavailableException(0, message, failure);
    }

    public static QelosException unreadable(Call call, String problem) {
        return new QelosException(200, "UNREADABLE_REPLY", "Qelos's reply to " + call + " " + problem, null);
    }

    /** For a write that Qelos accepted and then changed. {@code what} says what it stored. */
    public static QelosException storedOtherwise(Call call, String what) {
        return new QelosException(
                200, "STORED_OTHERWISE", "Qelos accepted " + call + ", but " + safe(what, Map.of()), null);
    }

    public static QelosAccessException workspaceRequired(String blueprint) {
        return new QelosAccessException(
                403,
                WORKSPACE_REQUIRED,
                "The entities of \"" + blueprint + "\" belong to workspaces, and the caller has no active one."
                        + " Create or activate a workspace, or sign in again with one");
    }

    public static boolean isWorkspaceRequired(QelosException failure) {
        return failure.code().equals(WORKSPACE_REQUIRED);
    }

    /** Whether Qelos's message contains a word. It is for the cases that share one status. */
    public static boolean says(QelosException failure, String word) {
        String message = String.valueOf(failure.getMessage());
        int start = message.indexOf(": ");
        return start >= 0 && message.substring(start).toLowerCase(Locale.ROOT).contains(word);
    }

    /** Makes a model, whose factory refuses a reply of another shape. */
    static <T> T reading(Call call, Supplier<T> model) {
        try {
            return model.get();
        } catch (IllegalArgumentException e) {
            throw unreadable(call, "has an unexpected shape: " + e.getMessage());
        }
    }

    private static Map<String, String> fieldErrors(@Nullable Object reply, Map<String, String> credential) {
        Map<String, String> fields = new LinkedHashMap<>();
        UpstreamJson.fieldErrors(reply)
                .forEach((name, error) -> fields.put(safe(name, credential), safe(error, credential)));
        return fields;
    }

    /** The payments service gives one code for a refusal, and names no field. */
    private static Optional<String> paymentField(String code) {
        if (code.startsWith("COUPON_")) {
            return Optional.of("couponCode");
        } else if (code.startsWith("PLAN_") || code.startsWith("DYNAMIC_PLAN_")) {
            return Optional.of("planId");
        }
        return code.equals("ACTIVE_SUBSCRIPTION_EXISTS") ? Optional.of("payer") : Optional.empty();
    }

    private static String listed(Map<String, String> fields) {
        return fields.isEmpty() ? "" : ": " + shortened(fields.toString());
    }

    /** Qelos's own words, fit for one line of a log. */
    private static String safe(String text, Map<String, String> credential) {
        String hidden = JWT.matcher(text).replaceAll("[redacted]");
        for (String header : credential.values()) {
            for (Matcher secret = SECRET.matcher(header); secret.find(); ) {
                hidden = hidden.replace(secret.group(), "[redacted]");
            }
        }
        return LINE_BREAKING.matcher(shortened(hidden)).replaceAll(" ");
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_DETAIL ? text.substring(0, LONGEST_DETAIL) + "..." : text;
    }
}
