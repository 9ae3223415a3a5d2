package org.qelos4j.replicas;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.redisserver.Await;
import org.qelos4j.redisserver.NeedsRedis;
import org.qelos4j.redisserver.RedisServer;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.qelos4j.testkit.Gate;

/** Jetty, Spring and Quarkus as one app on one Redis. The cache outlasts the tests, so that only a message can end an entry. */
@NeedsRedis
class ReplicasIT {
    private static final String REFRESH = "/api/token/refresh";
    private static final String LIMITED = "/api/whoami";
    private static final String PASSWORD = "hunter2";
    private static final String ANY_TOKEN = "eyJ[\\w-]+\\.[\\w-]+\\.";
    private static final Pattern SIGNATURE = Pattern.compile(ANY_TOKEN + "([\\w-]{20})");

    @TempDir
    static Path folder;

    private static FakeQelos qelos;
    private static RedisServer redis;
    private static List<Replica> replicas = List.of();

    private final FakeUser user = newUser();
    private final List<Monitor> monitors = new ArrayList<>();

    @BeforeAll
    static void start() {
        qelos = FakeQelos.start();
        redis = new RedisServer(folder, "requirepass " + PASSWORD);
        replicas =
                Stream.of("jetty", "spring", "quarkus").map(ReplicasIT::launch).toList();
        replicas.forEach(Replica::awaitReady);
        replicas.forEach(ReplicasIT::warmUp);
    }

    private static Replica launch(String framework) {
        return new Replica(
                framework,
                Map.of(
                        "QELOS_APP_URL",
                        qelos.url(),
                        "QELOS_REDIS_URL",
                        redis.url().replace("//", "//:" + PASSWORD + "@"),
                        "QELOS_CACHE_TTL",
                        "15m",
                        "QELOS_TIMEOUT_IDENTITY",
                        "20s",
                        "QELOS_RATE_LIMIT_ROUTES",
                        LIMITED + "=100/1h"));
    }

    /** A cold JVM on a busy machine can take longer to load its classes than Redis is given to answer. */
    private static void warmUp(Replica replica) {
        String cookies = newUser().expiredTokenPair().cookies();
        replica.post("/auth/logout", cookiesOf(replica.get(LIMITED, cookies)), "{}");
        awaitSharing(replica);
    }

    /** After a failure, a replica leaves Redis alone for a moment. */
    private static void awaitSharing(Replica replica) {
        Await.until(replica + " uses Redis", () -> {
            List<String> before = keys("*:limit:*");
            replica.get(LIMITED, newUser().sessionCookie());
            return !before.containsAll(keys("*:limit:*"));
        });
    }

    @AfterAll
    static void stop() {
        replicas.forEach(Replica::close);
        redis.close();
        qelos.close();
    }

    @BeforeEach
    void watch() {
        replicas.forEach(ReplicasIT::awaitSharing);
        qelos.calls().clear();
        monitor();
    }

    /** Whatever is in a key or a value was sent, so the monitor has seen it. */
    @AfterEach
    void redisSawNoSecretAndEveryKeyExpires() {
        qelos.clearFaults();
        String sent = monitors.stream().map(Monitor::text).collect(joining());
        monitors.forEach(Monitor::close);

        assertThat(sent).doesNotContainPattern(ANY_TOKEN).doesNotContain(user.password(), user.username());
        assertThat(signaturesThatQelosSaw()).noneMatch(sent::contains);
        assertThat(redis.call("INFO", "keyspace")).containsPattern("keys=(\\d+),expires=\\1,");
        assertThat(keys("*")).allMatch(key -> key.startsWith("qelos4j:1:127.0.0.1:" + qelos.port()));
        assertThat(replicas)
                .allSatisfy(replica -> assertThat(replica.log())
                        .doesNotContainPattern(ANY_TOKEN)
                        .doesNotContain(PASSWORD));
    }

    @Test
    void hundredRequestsWithOneExpiredPairMakeOneRefresh() {
        String expired = user.expiredTokenPair().cookies();
        List<CompletableFuture<HttpResponse<String>>> requests;
        try (Gate gate = qelos.on("POST", REFRESH).hold()) {
            requests = spread(100, "/private", expired);
            gate.awaitArrivals(1, Await.PATIENCE);
            replicas.forEach(Replica::awaitReady);
        }

        List<HttpResponse<String>> replies =
                requests.stream().map(CompletableFuture::join).toList();

        String fresh = cookiesOf(replies.get(0));
        assertThat(replies).map(HttpResponse::statusCode).containsOnly(200);
        assertThat(replies).map(ReplicasIT::cookiesOf).containsOnly(fresh);
        assertAllAnswer(200, fresh);
        assertThat(qelos.calls().count("POST", REFRESH)).isOne();
        assertThat(signaturesThatQelosSaw()).hasSizeGreaterThanOrEqualTo(2);
    }

    @Test
    void logoutOnAnyReplicaReachesTheOthers() {
        for (Replica replica : replicas) {
            String cookie = user.sessionCookie();
            assertAllAnswer(200, cookie);

            logOut(replica, cookie);

            report("A logout on " + replica + " held everywhere", awaitAll(other -> other.statusFor(cookie) == 401));
        }
        assertAllAnswer(200, user.sessionCookie());
    }

    @Test
    void evictionOnAnyReplicaReachesTheOthers() {
        String cookie = user.sessionCookie();
        for (Replica replica : replicas) {
            assertAllAnswer(200, cookie);

            String workspace = addWorkspace(replica, cookie);

            report(
                    "An eviction on " + replica + " held everywhere",
                    awaitAll(other -> shows(other, cookie, workspace)));
        }
    }

    @Test
    void limitOfAHundredAdmitsAHundred() {
        List<CompletableFuture<HttpResponse<String>>> requests = spread(180, LIMITED, user.sessionCookie());

        assertThat(requests.stream()
                        .collect(groupingBy(request -> request.join().statusCode(), counting())))
                .isEqualTo(Map.of(200, 100L, 429, 80L));
    }

    @Test
    void socialStateIsUsedOnce() throws Exception {
        qelos.socialLoginAs(user);
        HttpResponse<String> begun = replicas.get(0).get("/auth/social/google?returnTo=/private", "");
        String state = cookiesOf(begun);

        HttpResponse<String> finished = replicas.get(1).get(callbackAfter(begun), state);

        assertThat(locationOf(finished)).isEqualTo("/private");
        assertAllAnswer(200, cookiesOf(finished));
        for (Replica replica : replicas) {
            assertThat(locationOf(replica.get(callbackAfter(begun), state))).isEqualTo("/?error=INVALID_STATE");
        }
    }

    @Test
    void fourthFrameworkJoinsLaterAndRefusesWhatWasSignedOut() {
        String ended = user.sessionCookie();
        String live = user.sessionCookie();
        logOut(replicas.get(0), ended);
        awaitAll(replica -> replica.statusFor(ended) == 401);

        try (Replica late = launch("micronaut").awaitReady()) {
            assertThat(late.statusFor(ended)).isEqualTo(401);
            assertThat(late.statusFor(live)).isEqualTo(200);

            logOut(late, live);
            awaitAll(replica -> replica.statusFor(live) == 401);
        }
    }

    @Test
    void replicasCarryOnWithoutRedisAndCatchUp() {
        String endedBefore = user.sessionCookie();
        String endedDuring = user.sessionCookie();
        String live = newUser().sessionCookie();
        logOut(replicas.get(0), endedBefore);
        awaitAll(replica -> replica.statusFor(endedBefore) == 401);
        assertAllAnswer(200, endedDuring);
        assertAllAnswer(200, live);
        List<Integer> logged =
                replicas.stream().map(replica -> replica.log().length()).toList();

        redis.kill();
        String workspace;
        try {
            assertEachCarriesOnAlone(endedBefore);
            logOut(replicas.get(1), endedDuring);
            assertThat(replicas.get(1).statusFor(endedDuring)).isEqualTo(401);
            workspace = addWorkspace(replicas.get(2), live);
            awaitAll(replica -> replica.log()
                    .substring(logged.get(replicas.indexOf(replica)))
                    .contains("qelos.redis.url"));
        } finally {
            redis.restart();
        }
        monitor();

        report(
                "After Redis's return, a logout made without it held everywhere",
                awaitAll(replica -> replica.statusFor(endedDuring) == 401));
        awaitAll(replica -> shows(replica, live, workspace));
        replicas.forEach(ReplicasIT::awaitSharing);
        try (Replica late = launch("jetty").awaitReady()) {
            assertThat(late.statusFor(endedBefore))
                    .as("a sign-out that Redis had lost")
                    .isEqualTo(401);
        }
    }

    @Test
    void redisThatHangsHoldsUpNoRequest() {
        String ended = user.sessionCookie();
        String endedDuring = user.sessionCookie();
        logOut(replicas.get(0), ended);
        awaitAll(replica -> replica.statusFor(ended) == 401);

        redis.freeze();
        try {
            assertEachCarriesOnAlone(ended);
            logOut(replicas.get(2), endedDuring);
        } finally {
            redis.thaw();
        }

        awaitAll(replica -> replica.statusFor(endedDuring) == 401);
        replicas.forEach(ReplicasIT::awaitSharing);
    }

    @Test
    void othersTakeOverFromAReplicaThatDiesBeforeItsRefreshArrives() {
        String expired = user.expiredTokenPair().cookies();

        List<HttpResponse<String>> replies = killTheReplicaThatRefreshes(
                expired, qelos.on("POST", REFRESH).times(1).hold());

        assertThat(replies).map(HttpResponse::statusCode).containsOnly(200);
        assertThat(replies).map(ReplicasIT::cookiesOf).containsOnly(cookiesOf(replies.get(0)));
        assertThat(qelos.calls().count("POST", REFRESH)).isEqualTo(2);
    }

    @Test
    void replicaThatDiesWithTheOnlyNewPairLetsNobodyInAndClearsNoCookie() {
        String expired = user.expiredTokenPair().cookies();

        List<HttpResponse<String>> replies = killTheReplicaThatRefreshes(
                expired, qelos.on("POST", REFRESH).times(1).holdReply());

        assertThat(replies).map(HttpResponse::statusCode).containsOnly(401);
        assertThat(replies)
                .flatMap(reply -> reply.headers().allValues("Set-Cookie"))
                .isEmpty();
    }

    private List<HttpResponse<String>> killTheReplicaThatRefreshes(String expired, Gate gate) {
        try (Replica doomed = launch("jetty").awaitReady()) {
            awaitSharing(doomed);
            var unused = doomed.begin("/private", expired);
            gate.awaitArrivals(1, Await.PATIENCE);
            List<CompletableFuture<HttpResponse<String>>> waiting = spread(30, "/private", expired);
            replicas.forEach(Replica::awaitReady);
            assertThat(waiting).noneMatch(CompletableFuture::isDone);

            doomed.kill();

            report(
                    "After its death, the requests that waited for a replica were answered",
                    Await.until("they are answered", () -> waiting.stream().allMatch(CompletableFuture::isDone)));
            return waiting.stream().map(CompletableFuture::join).toList();
        }
    }

    @Test
    void neitherACacheHitNorAMissAsksRedis() {
        String cookie = user.sessionCookie();
        Monitor monitor = monitor();

        assertAllAnswer(200, cookie);
        assertThat(spread(60, "/private", cookie))
                .allMatch(request -> request.join().statusCode() == 200);

        assertThat(monitor.commands()).isEmpty();
        assertThat(qelos.calls().count("GET", "/api/me")).isEqualTo(replicas.size());
    }

    @Test
    void eachEventCostsAFewCommands() {
        Replica replica = replicas.get(0);
        String cookie = user.sessionCookie();
        assertAllAnswer(200, cookie);
        List<String> buckets = keys("*:limit:*");

        assertSends(() -> replica.get(LIMITED, cookie), "GET", "SET");
        assertSends(() -> replica.get(LIMITED, cookie), "GET", "EVALSHA");
        assertSends(() -> replica.get("/private", user.expiredTokenPair().cookies()), "GET", "SET", "EVALSHA");
        assertSends(() -> addWorkspace(replica, cookie), "PUBLISH");
        assertAllAnswer(200, cookie);
        assertSends(() -> logOut(replica, cookie), "EVALSHA", "PUBLISH");

        keys("*:limit:*").stream()
                .filter(key -> !buckets.contains(key))
                .forEach(key -> System.out.println("A bucket takes " + redis.call("MEMORY", "USAGE", key) + " bytes"));
    }

    /** A slow refresh renews its lease, so a command may be repeated. */
    private void assertSends(Runnable event, String... commands) {
        Monitor monitor = monitor();
        event.run();
        Await.until("the commands arrive", () -> monitor.commands().size() >= commands.length);
        assertThat(monitor.commands().stream().distinct()).containsExactly(commands);
    }

    private void assertEachCarriesOnAlone(String signedOut) {
        assertAllAnswer(401, signedOut);
        assertAllAnswer(401, user.sessionCookie() + "forged");
        for (Replica replica : replicas) {
            assertThat(replica.statusFor(user.expiredTokenPair().cookies())).isEqualTo(200);
            assertThat(replica.get(LIMITED, user.sessionCookie()).statusCode()).isEqualTo(200);
        }
    }

    private Monitor monitor() {
        Monitor monitor = new Monitor(redis, folder);
        monitors.add(monitor);
        return monitor;
    }

    private static List<String> signaturesThatQelosSaw() {
        return qelos.calls().list().stream()
                .flatMap(call -> Stream.concat(call.header("Cookie").stream(), call.header("Authorization").stream()))
                .flatMap(header -> SIGNATURE.matcher(header).results())
                .map(token -> token.group(1))
                .distinct()
                .toList();
    }

    private static FakeUser newUser() {
        return qelos.addUser(UUID.randomUUID() + "@example.test").activeIn("Team " + UUID.randomUUID(), "admin");
    }

    private static List<String> keys(String pattern) {
        return redis.call("KEYS", pattern).lines().toList();
    }

    private static List<CompletableFuture<HttpResponse<String>>> spread(int count, String path, String cookies) {
        return IntStream.range(0, count)
                .mapToObj(i -> replicas.get(i % replicas.size()).begin(path, cookies))
                .toList();
    }

    private static void assertAllAnswer(int status, String cookies) {
        assertThat(replicas)
                .allSatisfy(replica -> assertThat(replica.statusFor(cookies)).isEqualTo(status));
    }

    private static Duration awaitAll(Predicate<Replica> condition) {
        return Await.until("it holds on every replica", () -> replicas.stream().allMatch(condition));
    }

    /** Times are printed and not asserted, since they depend on the machine. */
    private static void report(String what, Duration time) {
        System.out.println(what + " within " + time.toMillis() + " ms");
    }

    private static void logOut(Replica replica, String cookies) {
        assertThat(replica.statusFor(cookies)).isEqualTo(200);
        assertThat(replica.post("/auth/logout", cookies, "{}").statusCode()).isEqualTo(200);
    }

    private static String addWorkspace(Replica replica, String cookies) {
        String name = UUID.randomUUID().toString();
        assertThat(replica.post("/api/workspaces", cookies, "{\"name\":\"" + name + "\"}")
                        .statusCode())
                .isEqualTo(200);
        return name;
    }

    private static boolean shows(Replica replica, String cookies, String workspace) {
        return replica.get("/whoami", cookies).body().contains(workspace);
    }

    private static String callbackAfter(HttpResponse<String> begun) throws Exception {
        HttpRequest provider =
                HttpRequest.newBuilder(URI.create(locationOf(begun))).build();
        URI back = URI.create(locationOf(Replica.HTTP.send(provider, BodyHandlers.ofString())));
        return back.getRawPath() + "?" + back.getRawQuery();
    }

    private static String locationOf(HttpResponse<String> reply) {
        return reply.headers().firstValue("Location").orElseThrow();
    }

    /** What a browser would send back. */
    private static String cookiesOf(HttpResponse<String> reply) {
        return reply.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split(";", 2)[0])
                .filter(pair -> !pair.endsWith("="))
                .sorted()
                .collect(joining("; "));
    }
}
