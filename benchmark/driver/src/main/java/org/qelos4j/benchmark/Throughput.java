package org.qelos4j.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The comparisons of requests a second. Both sides always get the same request and send the same reply. */
final class Throughput {
    private static final int STARTS = Integer.getInteger("starts", 3);
    private static final int WARM_UP_SECONDS = Integer.getInteger("warm-up", 30);
    private static final int ROUNDS = Integer.getInteger("rounds", 8);
    private static final Random ORDERS = new Random(1);
    private static final String JWT_SECRET = "a-secret-for-this-benchmark-only";
    private static final String OPAQUE = "-Dspring.security.oauth2.resourceserver.opaquetoken.";

    private Throughput() {}

    static void overNoFilter(Backend backend, Framework framework) throws IOException, InterruptedException {
        String stranger = "Cookie: theme=dark";
        String user = stranger + "; " + backend.user.sessionCookie();
        Load bareSignedIn = new Load("no filter, with a session", App.GUARDED, user);
        Load signedIn = new Load("signed in", App.GUARDED, user);
        Load bareAnonymous = new Load("no filter", App.OPEN, stranger);
        Load anonymous = new Load("anonymous", App.OPEN, stranger);
        for (int start = 0; start < STARTS; start++) {
            try (App bare = new App(framework.bare(), backend);
                    App ours = new App(framework.withQelos(), backend).refusingStrangers()) {
                inTurns(bareSignedIn.at(bare), signedIn.at(ours), bareAnonymous.at(bare), anonymous.at(ours));
            }
        }
        print(bareSignedIn, signedIn, bareAnonymous, anonymous);
        Figures.printRatio(signedIn, bareSignedIn, "0.95");
        Figures.printRatio(anonymous, bareAnonymous, "0.97");
    }

    static void withRedis(Backend backend) throws IOException, InterruptedException {
        String user = "Cookie: theme=dark; " + backend.user.sessionCookie();
        Load off = new Load("Redis off", App.GUARDED, user);
        Load on = new Load("Redis on", App.GUARDED, user);
        int port = App.freePort();
        Process redis = new ProcessBuilder(
                        "redis-server", "--bind", "127.0.0.1", "--port", Integer.toString(port), "--save", "")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            for (int start = 0; start < STARTS; start++) {
                try (App alone = new App(Framework.JETTY.withQelos(), backend).refusingStrangers();
                        App sharing = new App(
                                        Framework.JETTY.withQelos(),
                                        backend,
                                        Map.of("QELOS_REDIS_URL", "redis://127.0.0.1:" + port))
                                .refusingStrangers()) {
                    inTurns(off.at(alone), on.at(sharing));
                }
            }
        } finally {
            redis.destroy();
        }
        print(off, on);
        Figures.printRatio(on, off, "0.98");
    }

    static void againstSpringSecurity(Backend backend)
            throws IOException, InterruptedException, GeneralSecurityException {
        String claims = "{\"active\":true,\"sub\":\"" + backend.user.id() + "\",\"scope\":\"editor\",\"exp\":"
                + Instant.now().plus(Duration.ofHours(5)).getEpochSecond() + "}";
        backend.qelos.route("POST", "/api/introspect", exchange -> {
            exchange.body().readAllBytes();
            exchange.respondJson(200, claims);
        });
        backend.qelos.onAnyCall().delay(Duration.ofMillis(5));
        String bearer = "Authorization: Bearer ";
        Load qelos = new Load("qelos4j", App.GUARDED, bearer + backend.user.accessToken());
        Load jwt = new Load("JWT", App.GUARDED, bearer + signed(claims));
        Load opaque = new Load("introspection", App.GUARDED, bearer + "opaque");
        List<String> jwtServer = Framework.SPRING.without(Framework.OUR_JARS, "-Djwt-secret=" + JWT_SECRET);
        List<String> opaqueServer = Framework.SPRING.without(
                Framework.OUR_JARS,
                OPAQUE + "introspection-uri=" + backend.qelos.url() + "/api/introspect",
                OPAQUE + "client-id=benchmark",
                OPAQUE + "client-secret=benchmark",
                "-Dhttp.maxConnections=64");
        for (int start = 0; start < STARTS; start++) {
            try (App ours = new App(Framework.SPRING.withQelos(), backend).refusingStrangers();
                    App local = new App(jwtServer, backend).refusingStrangers();
                    App remote = new App(opaqueServer, backend).refusingStrangers()) {
                inTurns(jwt.at(local), qelos.at(ours), opaque.at(remote));
            }
        }
        print(qelos, jwt, opaque);
        Figures.printRatio(qelos, jwt, "1.2");
        Figures.printRatio(qelos, opaque, "5");
    }

    static void againstProxyServlet(Backend backend) throws IOException, InterruptedException {
        backend.qelos.route("GET", "/api/small", exchange -> exchange.respondJson(200, "{\"hello\":\"world\"}"));
        Load qelos = new Load("qelos4j", "/api/small", "Cookie: theme=dark");
        Load floor = new Load("the JDK's client alone", "/api/small", "Cookie: theme=dark");
        Load servlet = new Load("ProxyServlet", "/api/small", "Cookie: theme=dark");
        for (int start = 0; start < STARTS; start++) {
            try (App ours = new App(Framework.JETTY.withQelos(), backend);
                    App jettys = new App(Framework.jetty("proxy-servlet"), backend);
                    App bare = new App(Framework.jetty("bare-client"), backend)) {
                inTurns(servlet.at(jettys), qelos.at(ours), floor.at(bare));
            }
        }
        print(qelos, servlet, floor);
        Figures.printRatio(qelos, servlet, "0.8");
        Figures.printRatio(floor, servlet, "");
    }

    /** The order is shuffled for each round, so that no contender gains from its place in it. */
    private static void inTurns(Load... loads) throws IOException {
        List<Load> order = new ArrayList<>(List.of(loads));
        // Each app meets all its kinds of request early, so that the compiler does not start over for a late one.
        int perLoad =
                WARM_UP_SECONDS * (int) order.stream().map(Load::app).distinct().count() / order.size();
        for (Load load : order) {
            load.run(1);
        }
        for (Load load : order) {
            load.warmUp(perLoad - 3);
        }
        for (Load load : order) {
            load.run(2);
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (Load load : order) {
                load.rates.add(load.run(1));
            }
            Collections.shuffle(order, ORDERS);
        }
    }

    private static void print(Load... loads) {
        for (Load load : loads) {
            Figures.print(load.name, load.rates, 0, "requests/s");
        }
    }

    private static String signed(String claims) throws GeneralSecurityException {
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        String unsigned = base64.encodeToString("{\"alg\":\"HS256\"}".getBytes(US_ASCII)) + "."
                + base64.encodeToString(claims.getBytes(US_ASCII));
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(JWT_SECRET.getBytes(US_ASCII), "HmacSHA256"));
        return unsigned + "." + base64.encodeToString(mac.doFinal(unsigned.getBytes(US_ASCII)));
    }
}
