package org.qelos4j.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.text.Sha256;
import org.qelos4j.internal.text.Typed;

/** Where Qelos sends events, and the token that proves it is Qelos. */
public final class HookSettings {
    private static final int SHORTEST_TOKEN = 32;

    private final String path;
    private final byte[] token;

    private HookSettings(String path, String token) {
        this.path = path;
        this.token = token.getBytes(UTF_8);
    }

    /** Null if hooks are off. */
    static @Nullable HookSettings from(Values values) {
        String path = values.readIfSet(Key.HOOKS_PATH, value -> Routes.plainPath(value, "/qelos/hooks"));
        String token = values.readIfSet(Key.HOOKS_TOKEN, HookSettings::longToken);
        if (path == null && token == null) {
            return null;
        }
        if (token == null) {
            throw values.refuse(
                    Key.HOOKS_TOKEN,
                    "qelos.hooks.path is set, and needs a token of at least " + SHORTEST_TOKEN + " characters");
        }
        if (path == null) {
            throw values.refuse(Key.HOOKS_PATH, "qelos.hooks.token is set, and needs a path such as /qelos/hooks");
        }
        if (token.equals(values.readIfSet(Key.API_TOKEN, Typed::token))) {
            throw values.refuse(Key.HOOKS_TOKEN, "use a token of its own, and not qelos.api-token");
        }
        return new HookSettings(path, token);
    }

    private static String longToken(String value) {
        String token = Typed.token(value);
        if (token.length() < SHORTEST_TOKEN) {
            throw new IllegalArgumentException("use at least " + SHORTEST_TOKEN + " random characters");
        }
        return token;
    }

    public String path() {
        return path;
    }

    /** How long it takes depends only on the length of what was given. */
    public boolean isToken(String given) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), token);
    }

    /** Tells this app from others that share its store. */
    public String fingerprint() {
        return Sha256.hex(path + " " + new String(token, UTF_8));
    }
}
