package org.qelos4j.internal.sdk.raw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.qelos4j.internal.client.Operation;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.mapping.Mapping;
import org.qelos4j.internal.text.Percent;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.sdk.QelosArgumentException;
import org.qelos4j.sdk.RawResponse;

/** A raw request, checked as it is built. */
public record RawCall(SdkClient client, Call call) {
    private static final Pattern TOKEN = Pattern.compile("[-!#$%&'*+.^_`|~0-9A-Za-z]+");
    private static final Pattern HEADER_VALUE = Pattern.compile("[\\t -~]*");
    private static final Set<String> OWN_HEADERS = Set.of(
            "authorization",
            "cookie",
            "x-api-key",
            "host",
            "x-forwarded-host",
            "tenant",
            "tenanthost",
            "connection",
            "content-length",
            "expect",
            "transfer-encoding",
            "upgrade");

    public static RawCall of(SdkClient client, String method, String target) {
        String verb = method.toUpperCase(Locale.ROOT);
        if (!TOKEN.matcher(verb).matches() || verb.equals("CONNECT")) {
            throw new QelosArgumentException("The method of a raw request is a word such as GET or POST");
        }
        int mark = target.indexOf('?');
        String path = mark < 0 ? target : target.substring(0, mark);
        boolean climbs = Arrays.stream(Percent.decode(path).split("[/\\\\]", -1))
                .anyMatch(segment -> segment.equals(".") || segment.equals(".."));
        if (!path.startsWith("/") || path.startsWith("//") || path.contains("\\") || climbs) {
            throw new QelosArgumentException("A raw request takes a path on the Qelos origin, such as /api/plans, with"
                    + " no host, backslash or dot segment");
        }
        String query = mark < 0 ? "" : "?" + Percent.escapeQuery(target.substring(mark + 1));
        return new RawCall(client, Call.of(verb, Percent.escapePath(path) + query));
    }

    RawCall query(String name, Object value) {
        Object plain = Mapping.plain(value);
        Parameters added = Parameters.NONE;
        for (Object item : plain instanceof List<?> list ? list : Arrays.asList(plain)) {
            if (item == null || item instanceof Map || item instanceof List) {
                throw new QelosArgumentException(
                        "The parameter \"" + name + "\" takes a simple value, or a list of them");
            }
            added = added.with(name, item);
        }
        String joint = added.encoded().isEmpty() ? "" : call.target().contains("?") ? "&" : "?";
        return new RawCall(
                client, new Call(call.method(), call.target() + joint + added.encoded(), call.headers(), call.body()));
    }

    RawCall header(String name, String value) {
        if (!TOKEN.matcher(name).matches() || !HEADER_VALUE.matcher(value).matches()) {
            throw new QelosArgumentException("A header's name is a word, and its value is one line of ASCII");
        }
        if (OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
            throw new QelosArgumentException("The header " + name + " is the SDK's own to set");
        }
        List<Map.Entry<String, String>> headers = new ArrayList<>(call.headers());
        if (name.equalsIgnoreCase("Content-Type")) {
            headers.removeIf(header -> header.getKey().equalsIgnoreCase(name));
        }
        headers.add(Map.entry(name, value));
        return new RawCall(client, new Call(call.method(), call.target(), headers, call.body()));
    }

    RawCall json(Object body) {
        return body("application/json", Mapping.bytes(body));
    }

    RawCall body(String contentType, byte[] body) {
        Call filled = new Call(call.method(), call.target(), call.headers(), BodyPublishers.ofByteArray(body.clone()));
        return new RawCall(client, filled).header("Content-Type", contentType);
    }

    Operation<RawResponse> send() {
        return deadline -> new Response(client.send(call, deadline));
    }

    <T> Operation<T> as(Class<T> type) {
        return deadline -> Mapping.read(client.json(call, deadline), type, "Qelos's reply to " + call);
    }

    <T> Operation<List<T>> asList(Class<T> type) {
        return deadline -> Mapping.readList(client.json(call, deadline), type, "Qelos's reply to " + call);
    }

    private static final class Response implements RawResponse {
        private final UpstreamResponse<byte[]> response;

        Response(UpstreamResponse<byte[]> response) {
            this.response = response;
        }

        @Override
        public int status() {
            return response.status();
        }

        @Override
        public Optional<String> header(String name) {
            return name.equalsIgnoreCase("Set-Cookie")
                    ? Optional.empty()
                    : response.headers().firstValue(name);
        }

        @Override
        public byte[] bytes() {
            return response.body().clone();
        }

        @Override
        public String text() {
            return new String(response.body(), UTF_8);
        }

        @Override
        public String toString() {
            return "RawResponse[" + response.status() + ", " + response.body().length + " bytes]";
        }
    }
}
