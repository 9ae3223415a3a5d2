package org.qelos4j.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.qelos4j.redis.Stores.HOUR;
import static org.qelos4j.redis.Stores.TOPIC;
import static org.qelos4j.redis.Stores.answer;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.redis.Stores.Member;
import org.qelos4j.redisserver.NeedsRedis;
import org.qelos4j.redisserver.Programs;
import org.qelos4j.redisserver.RedisServer;

@NeedsRedis
class SecuredIT {
    private static final String SECRET = "hunter2";

    @RegisterExtension
    final Stores stores = new Stores();

    @RegisterExtension
    final Logs logs = new Logs();

    @TempDir
    Path folder;

    @AfterEach
    void nothingLoggedHoldsThePassword() {
        assertThat(logs.text()).doesNotContain(SECRET);
    }

    @Test
    void passwordMayHoldAnyCharacter() {
        try (RedisServer redis = new RedisServer(folder, "requirepass \"" + SECRET + " @:/#?%+é\"")) {
            assertWorks(url(redis, ":" + SECRET + "%20@:%2F%23%3F%25+%C3%A9"));
            assertRefused(url(redis, ":" + SECRET), "WRONGPASS");
            assertRefused(redis.url(), "NOAUTH");
        }
    }

    @Test
    void userNeedsOnlyWhatTheManualGrants() throws IOException {
        String rule = Files.readAllLines(Path.of("../docs/redis.md")).stream()
                .filter(line -> line.startsWith("user shop "))
                .findFirst()
                .orElseThrow();
        try (RedisServer redis = new RedisServer(folder, "user default off", rule.replace(">secret", ">" + SECRET))) {
            assertWorks(url(redis, "shop:" + SECRET) + "/2");
        }
    }

    @Test
    void serverThatRepeatsThePasswordDoesNotGetItLogged() {
        try (RedisServer redis = new RedisServer(folder, "rename-command AUTH \"\"")) {
            assertRefused(url(redis, ":" + SECRET.repeat(40)), "unknown command");
        }
    }

    @Test
    void tlsNeedsATrustedCertificateForThatHost() {
        int port = Programs.freePort();
        String trusted = "?caFile=" + folder.resolve("server.crt");
        try (RedisServer redis = new RedisServer(folder, tls(port, "requirepass " + SECRET))) {
            assertWorks("rediss://:" + SECRET + "@127.0.0.1:" + port + trusted);

            assertRefused("rediss://:" + SECRET + "@127.0.0.1:" + port, "certification path");
            assertRefused("rediss://:" + SECRET + "@localhost:" + port + trusted, "localhost");
            assertThat(redis.call("CLIENT", "LIST").lines().filter(client -> client.contains("sub=1")))
                    .hasSize(1);
        }
    }

    @Test
    void sentinelsMayHaveTlsAndAPasswordOfTheirOwn() {
        int port = Programs.freePort();
        int sentinelPort = Programs.freePort();
        try (RedisServer redis = new RedisServer(folder, tls(port, "requirepass " + SECRET));
                RedisServer unused = new RedisServer(
                        folder,
                        tls(
                                sentinelPort,
                                "requirepass other-" + SECRET,
                                "sentinel monitor main 127.0.0.1 " + port + " 1"))) {
            String url = "rediss-sentinel://:" + SECRET + "@127.0.0.1:" + sentinelPort + "/1?caFile="
                    + folder.resolve("server.crt") + "&sentinelMasterId=";

            assertWorks(url + "main&sentinelPassword=other-" + SECRET);
            assertThat(redis.call("INFO", "keyspace")).contains("db1:");

            assertRefused(url + "main&sentinelPassword=wrong-" + SECRET, "WRONGPASS");
            assertRefused(url + "absent&sentinelPassword=other-" + SECRET, "no master");
        }
    }

    private String[] tls(int port, String... more) {
        Path certificate = folder.resolve("server.crt");
        Path key = folder.resolve("server.key");
        if (!Files.exists(certificate)) {
            Programs.run(List.of(
                    "openssl",
                    "req",
                    "-x509",
                    "-newkey",
                    "rsa:2048",
                    "-nodes",
                    "-subj",
                    "/CN=test",
                    "-addext",
                    "subjectAltName=IP:127.0.0.1",
                    "-keyout",
                    key.toString(),
                    "-out",
                    certificate.toString()));
        }
        return Stream.concat(
                        Stream.of(
                                "tls-port " + port,
                                "tls-cert-file " + certificate,
                                "tls-key-file " + key,
                                "tls-auth-clients no"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private static String url(RedisServer redis, String login) {
        return redis.url().replace("//", "//" + login + "@");
    }

    /** Uses every command that the store has. */
    private void assertWorks(String url) {
        Member member = stores.connect(url);
        assertThat(answer(member.store.compareAndSet("qelos4j:key", null, "a", HOUR)))
                .isTrue();
        assertThat(answer(member.store.compareAndSet("qelos4j:key", "a", "b", HOUR)))
                .isTrue();
        assertThat(answer(member.store.get("qelos4j:key"))).contains("b");
        assertThat(answer(member.store.compareAndSet("qelos4j:key", "b", null, HOUR)))
                .isTrue();
        answer(member.store.publish(TOPIC, "kept", HOUR));
        member.awaitMessage("kept");
        assertThat(member.replayed()).containsExactly("kept");
    }

    private void assertRefused(String url, String cause) {
        Member member = stores.open(url);
        StringWriter trace = new StringWriter();

        catchThrowable(() -> answer(member.subscribed)).printStackTrace(new PrintWriter(trace));
        catchThrowable(() -> answer(member.store.get("key"))).printStackTrace(new PrintWriter(trace));

        assertThat(trace.toString()).contains(cause).doesNotContain(SECRET);
        member.store.close();
    }
}
