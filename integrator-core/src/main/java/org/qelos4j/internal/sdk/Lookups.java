package org.qelos4j.internal.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.json.Json;
import org.qelos4j.internal.transport.Answer;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.sdk.QelosNotFoundException;

/** Tells that a thing is missing where Qelos does not answer 404. */
final class Lookups {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{24}");
    private static final byte[] NULL = "null".getBytes(UTF_8);

    private Lookups() {}

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** An id as Qelos writes it. Qelos answers a malformed one with 500. */
    static String id(String what, String id) {
        if (!isId(Calls.segment(what + " id", id))) {
            throw new QelosNotFoundException("There is no such " + what + ": an id has 24 hex digits");
        }
        return id.toLowerCase(Locale.ROOT);
    }

    /** The object in the reply. For a missing block or blueprint, Qelos answers 200 and {@code null}. */
    static Map<String, @Nullable Object> object(Caller caller, Call call, Deadline deadline) {
        Answer<byte[]> answer = caller.send(call, deadline);
        if (Arrays.equals(answer.body(), NULL)) {
            throw new QelosNotFoundException("Qelos found nothing for " + call);
        }
        return Calls.one(call, Caller.parse(call, answer), Json::object);
    }
}
