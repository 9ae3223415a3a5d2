package org.qelos4j.tenant;

import java.net.URI;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;

/** The throw-away Qelos that the properties {@code behaviour.*} name. */
record RealQelos(String url, String username, String password) {
    /** Judged by its spelling, since a name that resolves to loopback now need not do so later. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    static Optional<RealQelos> from(Properties properties) {
        String url = properties.getProperty("behaviour.url", "").strip().replaceFirst("/+$", "");
        if (url.isEmpty()) {
            return Optional.empty();
        }
        String host = URI.create(url).getHost();
        if (host == null) {
            throw new IllegalArgumentException("behaviour.url must be a URL such as http://127.0.0.1:3000");
        }
        if (!LOOPBACK.matcher(host).matches() && !"true".equals(properties.getProperty("behaviour.allow-remote"))) {
            throw new IllegalArgumentException("These tests make and delete data, and " + host
                    + " is not loopback. If it is a throw-away Qelos, set behaviour.allow-remote=true");
        }
        return Optional.of(new RealQelos(
                url, required(properties, "behaviour.username"), required(properties, "behaviour.password")));
    }

    private static String required(Properties properties, String key) {
        String value = properties.getProperty(key, "");
        if (value.isEmpty()) {
            throw new IllegalArgumentException("behaviour.url is set, so " + key + " must give an admin's login");
        }
        return value;
    }

    @Override
    public String toString() {
        return url;
    }
}
