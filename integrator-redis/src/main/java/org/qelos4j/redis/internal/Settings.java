package org.qelos4j.redis.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the URL says. Lettuce's own parser is not used, because it quotes the URL in its errors, takes a bad port or a piece of a
 * password for a host name, and ignores a misspelt parameter.
 *
 * @param servers the one Redis, or the Sentinels if there is a {@code master}
 */
record Settings(
        List<Server> servers,
        Login login,
        int database,
        boolean tls,
        @Nullable File caFile,
        @Nullable String master,
        Login sentinelLogin) {
    private static final Pattern URL =
            Pattern.compile("redis(?<tls>s)?(?<sentinel>-sentinel)?://(?:(?<login>[^/?#]*)@)?"
                    + "(?<servers>[^/?#@]*)(?:/(?<database>[^?#@]*))?(?:\\?(?<query>[^#@]*))?(?:#(?<master>[^@]*))?");
    private static final Pattern SERVER =
            Pattern.compile("(?:(?<name>[\\w.-]+)|\\[(?<ipv6>[\\p{XDigit}:.]+)])(?::(?<port>\\d{1,5}))?");
    private static final int REDIS_PORT = 6379;
    private static final int SENTINEL_PORT = 26379;

    record Server(String host, int port) {
        @Override
        public String toString() {
            return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        }
    }

    /** Either may be empty. */
    record Login(String user, String password) {
        Login {
            require(user.isEmpty() || !password.isEmpty(), "a user needs a password");
        }

        @Override
        public String toString() {
            return "Login";
        }
    }

    /** @throws IllegalArgumentException with a message that quotes no part of the URL */
    static Settings parse(String text) {
        Matcher url = URL.matcher(text);
        require(
                url.matches(),
                "write it as redis://user:password@host:6379/0, with any / ? # or % in the password percent-encoded");
        boolean tls = url.group("tls") != null;
        boolean sentinel = url.group("sentinel") != null;

        List<Server> servers = Arrays.stream(part(url, "servers").split(",", -1))
                .map(server -> server(server, sentinel ? SENTINEL_PORT : REDIS_PORT))
                .toList();
        require(sentinel || servers.size() == 1, "only a redis-sentinel:// URL may name several hosts");
        String database = part(url, "database");
        require(database.matches("\\d{0,9}"), "the path has to be a database's number");

        Map<String, String> parameters = parameters(part(url, "query"));
        File caFile = tls && parameters.containsKey("caFile") ? certificates(take(parameters, "caFile")) : null;
        String master = null;
        Login sentinelLogin = new Login("", "");
        if (sentinel) {
            master = url.group("master") != null ? decode(part(url, "master")) : take(parameters, "sentinelMasterId");
            require(!master.isEmpty(), "a Sentinel URL needs ?sentinelMasterId=name");
            sentinelLogin = new Login(take(parameters, "sentinelUsername"), take(parameters, "sentinelPassword"));
        }
        require(sentinel || url.group("master") == null, "a # in a password has to be written as %23");
        require(
                parameters.isEmpty(),
                "the only parameters are caFile, with TLS, and sentinelMasterId, sentinelUsername and sentinelPassword, with"
                        + " Sentinel");
        return new Settings(
                servers,
                login(part(url, "login")),
                database.isEmpty() ? 0 : Integer.parseInt(database),
                tls,
                caFile,
                master,
                sentinelLogin);
    }

    String withoutPasswords(String text) {
        for (Login each : List.of(login, sentinelLogin)) {
            text = each.password.isEmpty() ? text : text.replace(each.password, "***");
        }
        return text;
    }

    private static Server server(String text, int defaultPort) {
        Matcher server = SERVER.matcher(text);
        require(server.matches(), "it needs a host name or address, and a port has to be a number");
        int port = server.group("port") == null ? defaultPort : Integer.parseInt(part(server, "port"));
        require(port >= 1 && port <= 65535, "a port is from 1 to 65535");
        return new Server(part(server, "name") + part(server, "ipv6"), port);
    }

    /** With no colon it is all password, as Lettuce and redis-cli read it. */
    private static Login login(String text) {
        int colon = text.indexOf(':');
        return new Login(decode(text.substring(0, Math.max(colon, 0))), decode(text.substring(colon + 1)));
    }

    private static Map<String, String> parameters(String query) {
        Map<String, String> parameters = new HashMap<>();
        for (String parameter : query.isEmpty() ? new String[0] : query.split("&", -1)) {
            String[] pair = parameter.split("=", 2);
            require(
                    pair.length == 2 && parameters.put(pair[0], decode(pair[1])) == null,
                    "each parameter has to stand once, as name=value");
        }
        return parameters;
    }

    private static File certificates(String path) {
        try (InputStream file = new FileInputStream(path)) {
            require(
                    !CertificateFactory.getInstance("X.509")
                            .generateCertificates(file)
                            .isEmpty(),
                    "its caFile holds no certificate");
            return new File(path);
        } catch (IOException | CertificateException unreadable) {
            throw new IllegalArgumentException("its caFile cannot be read as PEM certificates");
        }
    }

    private static String take(Map<String, String> parameters, String name) {
        String value = parameters.remove(name);
        return value == null ? "" : value;
    }

    private static String part(Matcher match, String name) {
        String part = match.group(name);
        return part == null ? "" : part;
    }

    private static String decode(String text) {
        require(!text.matches(".*%(?!\\p{XDigit}{2}).*"), "a % has to be written as %25");
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
