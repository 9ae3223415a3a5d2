package org.qelos4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.qelos4j.internal.json.Json;
import org.qelos4j.model.AuthStatus;
import org.qelos4j.model.QelosUser;
import org.qelos4j.spi.Outcome;
import org.qelos4j.spi.Reply;
import org.qelos4j.spi.ResponseHeaders;

/** An outcome, as an adapter would send it. */
record Result(Outcome outcome) {
    static final int PROCEED = 0;

    QelosContext context() {
        return outcome.exchange().context();
    }

    AuthStatus auth() {
        return context().status();
    }

    String userId() {
        return context().user().map(QelosUser::id).orElse(null);
    }

    int status() {
        return outcome instanceof Outcome.Respond respond ? respond.reply().status() : PROCEED;
    }

    String body() {
        return ((Reply.Whole) ((Outcome.Respond) outcome).reply()).body();
    }

    Object code() {
        return Json.object(Json.parse(body().getBytes(UTF_8))).get("code");
    }

    String header(String name) {
        return String.join(", ", headers().get(name));
    }

    List<String> cookies() {
        return List.copyOf(headers().get("Set-Cookie"));
    }

    /** What a browser would send back. */
    String cookieHeader() {
        return String.join(
                "; ",
                cookies().stream()
                        .filter(cookie -> !cookie.contains("Max-Age=0"))
                        .map(cookie -> cookie.split(";", 2)[0])
                        .toList());
    }

    private ResponseHeaders headers() {
        Map<String, List<String>> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        ResponseHeaders headers = new ResponseHeaders() {
            @Override
            public Collection<String> get(String name) {
                return all.getOrDefault(name, List.of());
            }

            @Override
            public void add(String name, String value) {
                all.computeIfAbsent(name, any -> new ArrayList<>()).add(value);
            }

            @Override
            public void set(String name, String value) {
                all.remove(name);
                add(name, value);
            }
        };
        if (outcome instanceof Outcome.Respond respond) {
            respond.reply().writeHeaders(headers);
        }
        outcome.exchange().writeCookies(headers);
        return headers;
    }
}
