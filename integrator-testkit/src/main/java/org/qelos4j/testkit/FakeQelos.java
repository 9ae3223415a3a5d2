package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.UUID;
import java.util.function.Function;
import org.qelos4j.testkit.internal.api.ContentApi;
import org.qelos4j.testkit.internal.api.Gateway;
import org.qelos4j.testkit.internal.http.CallPattern;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.http.Listener;
import org.qelos4j.testkit.internal.http.ServerSettings;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Blueprint;
import org.qelos4j.testkit.internal.store.Tenant;

/**
 * A stand-in for Qelos that runs in this process on a loopback port, with one tenant and nothing in it. It keeps the
 * real one's quirks, so that code which passes against it is not surprised later.
 *
 * <pre>{@code
 * try (FakeQelos qelos = FakeQelos.start()) {
 *     String cookie = qelos.addUser("ada@example.test").activeIn("Acme", "admin").sessionCookie();
 *     // Point the app at qelos.url(), and send it the cookie.
 * }
 * }</pre>
 *
 * <p>Wherever a method and a path pick calls, {@code *} stands for any method or any one path segment, and a final
 * {@code **} for the rest of the path, if any. The query and letter case play no part.
 *
 * <p>This class and all that it hands out are thread-safe. It does not need JUnit.
 */
public final class FakeQelos implements AutoCloseable {
    private final MovableClock clock = new MovableClock();
    private final Calls calls = new Calls();
    private final Faults faults = new Faults();
    private final Crashes crashes = new Crashes();
    private final Gateway gateway;
    private final Tenant tenant;
    private final Listener listener;

    private FakeQelos(Builder options) {
        tenant = new Tenant(options.tenant, clock);
        gateway = new Gateway(tenant);
        listener = new Listener(options.port, new Dispatcher(gateway, calls, faults, crashes, options.keepAlive));
        if (options.keepAlive) {
            ServerSettings.warnIfKeptConnectionsStall();
        }
    }

    /** Starts a stand-in on a free port. */
    public static FakeQelos start() {
        return builder().start();
    }

    /** Returns a builder, for a stand-in with options. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the base URL, such as {@code http://127.0.0.1:41234}, with no slash at its end. */
    public String url() {
        return "http://" + Listener.HOST + ":" + port();
    }

    /** Returns the port, which never changes. */
    public int port() {
        return listener.port();
    }

    /** Returns the session cookie's name: {@code qlt_0}, unless the builder was given a tenant. */
    public String sessionCookieName() {
        return gateway.cookie.name();
    }

    /**
     * Adds a user with these tenant roles, or with the role {@code user} if none is given.
     *
     * @throws IllegalArgumentException if the username is blank or taken
     */
    public FakeUser addUser(String username, String... roles) {
        if (username.isBlank()) {
            throw new IllegalArgumentException("A username cannot be blank");
        }
        return new FakeUser(
                gateway,
                tenant.locked(
                        () -> tenant.addAccount(username, UUID.randomUUID().toString(), FakeUser.orDefault(roles))));
    }

    /**
     * Returns the user with this name, who may also have been made over HTTP.
     *
     * @throws NoSuchElementException if there is none
     */
    public FakeUser user(String username) {
        synchronized (tenant) {
            Account account = tenant.accountNamed(username);
            if (account == null) {
                throw new NoSuchElementException("There is no user named " + username);
            }
            return new FakeUser(gateway, account);
        }
    }

    /** Adds an AI agent, whose answers and tool calls a test can script. */
    public FakeAgent addAgent(String name) {
        return new FakeAgent(gateway, name);
    }

    /** Adds a workspace with no members, even if another has the same name. */
    public FakeWorkspace addWorkspace(String name) {
        return new FakeWorkspace(tenant, tenant.locked(() -> tenant.addWorkspace(name)));
    }

    /**
     * Returns the workspace with this name.
     *
     * @throws NoSuchElementException if there is none
     * @throws IllegalArgumentException if there are several
     */
    public FakeWorkspace workspace(String name) {
        return FakeWorkspace.named(tenant, name);
    }

    /**
     * Adds a blueprint with no properties yet. Any signed-in user may create, read, update and delete its entities, in
     * their active workspace.
     *
     * @throws IllegalArgumentException if the key is blank or taken
     */
    public FakeBlueprint addBlueprint(String key) {
        return FakeBlueprint.create(tenant, Json.object("identifier", key)).scope(FakeBlueprint.Scope.WORKSPACE);
    }

    /**
     * Adds a blueprint from the text of a {@code *.blueprint.json} file, with the permissions that it lists. Unlike
     * over HTTP, the blueprint needs no name and a property no title.
     *
     * @throws IllegalArgumentException if that is no valid blueprint, or its identifier is taken
     */
    public FakeBlueprint addBlueprintJson(String json) {
        return FakeBlueprint.create(tenant, Json.parse(json.getBytes(UTF_8)));
    }

    /**
     * Returns the blueprint with this key.
     *
     * @throws NoSuchElementException if there is none
     */
    public FakeBlueprint blueprint(String key) {
        synchronized (tenant) {
            Blueprint blueprint = Blueprint.at(tenant, key);
            if (blueprint.stored() == null) {
                throw new NoSuchElementException("There is no blueprint named " + key);
            }
            return new FakeBlueprint(tenant, blueprint);
        }
    }

    /** Returns the tenant's payments. Checkouts fail until a plan is added there, or a provider is configured. */
    public FakePayments payments() {
        return new FakePayments(tenant);
    }

    /** Gives the tenant a default storage unless it has one, and returns it. Until then, uploads get 403. */
    public FakeStorage addStorage() {
        return new FakeStorage(gateway, url());
    }

    /** Returns the tenant's events and hooks. */
    public FakeEvents events() {
        return new FakeEvents(gateway);
    }

    /** Merges values into the configuration with this key, making it if it is new. */
    public void configuration(String key, Map<String, ?> metadata) {
        tenant.change(() -> new ContentApi(tenant).configure(key, (ObjectNode) Json.tree(metadata)));
    }

    /**
     * Adds demo data, and returns its users, whose passwords are meant to be printed.
     *
     * <ul>
     *   <li>{@code ada@example.test} is an admin of the workspaces {@code Café Nord & Co}, which is active, and {@code
     *       Harbour Books}. Social login signs her in.
     *   <li>{@code bob@example.test} is a plain member of {@code Harbour Books}, which is active.
     *   <li>{@code admin@example.test} has the tenant role {@code admin}, and no workspace.
     *   <li>The blueprint {@code products} has different entities in each workspace.
     * </ul>
     *
     * @throws IllegalArgumentException if one of those names is taken
     */
    public List<FakeUser> seedDemo() {
        return DemoSeed.addTo(this);
    }

    /** Chooses who comes back from {@code /api/auth/google} and the other providers. Until then, they answer 400. */
    public void socialLoginAs(FakeUser user) {
        tenant.change(() -> tenant.socialUser = user.accountIn(tenant));
    }

    /** Serves these calls with a handler, behind the gateway's checks. It wins over built-in and earlier routes. */
    public void route(String method, String path, RouteHandler handler) {
        gateway.router.override(
                new CallPattern(method, path),
                (exchange, caller) -> new FakeExchange(exchange, caller).serveWith(handler));
    }

    /**
     * Serves {@code /api/webhooks/<id>} with a function. Its result (a map, list, record, text or number) is sent as
     * JSON. If it throws, the answer is 500.
     */
    public void lambda(String id, Function<LambdaCall, ?> function) {
        gateway.lambdas.define(
                id,
                (method, query, body, caller) ->
                        Json.tree(function.apply(new LambdaCall(method, query, body, caller))));
    }

    /** Returns the clock that tokens and timestamps follow. Give it to the code under test too. */
    public Clock clock() {
        return clock;
    }

    /** Moves the clock by this much. Delays and stalls take real time, and are not affected. */
    public void advance(Duration duration) {
        clock.advance(duration);
    }

    /** Stops the clock from following real time, so that only {@link #advance} moves it. */
    public void freezeClock() {
        clock.freeze();
    }

    /** Lets the clock follow real time again, from where it stands. */
    public void resumeClock() {
        clock.resume();
    }

    /** Returns the live record of the calls that have arrived. */
    public Calls calls() {
        return calls;
    }

    /** Begins a fault for the calls with this method and path. */
    public FaultBuilder on(String method, String path) {
        return new FaultBuilder(faults, new CallPattern(method, path));
    }

    /** Begins a fault for every call. */
    public FaultBuilder onAnyCall() {
        return new FaultBuilder(faults, CallPattern.ANY);
    }

    /** Clears every fault and releases every gate. This does not undo {@link #refuseConnections}. */
    public void clearFaults() {
        faults.clear();
    }

    /** Closes all connections and refuses new ones. Data and tokens are kept. */
    public void refuseConnections() {
        listener.refuse();
    }

    /** Listens again, on the same port. */
    public void acceptConnections() {
        listener.accept();
    }

    /**
     * Returns, and forgets, a line for each call that would have ended a process of the real Qelos. Such a call gets 504,
     * and fails the test unless the test takes it here.
     */
    public List<String> takeCrashes() {
        return crashes.take();
    }

    void failIfCrashed() {
        crashes.failIfAny();
    }

    /**
     * Stops the server and breaks off the calls in flight. Closing again does nothing.
     *
     * @throws AssertionError if a call would have ended a process of the real Qelos; see {@link #takeCrashes}
     */
    @Override
    public void close() {
        listener.close();
        gateway.hooks.close();
        faults.clear();
        failIfCrashed();
    }

    @Override
    public String toString() {
        return "FakeQelos[" + url() + "]";
    }

    /** Options for a stand-in. A builder is not thread-safe, and can start any number of them. */
    public static final class Builder {
        private int port;
        private boolean keepAlive;
        private String tenant = "0";

        private Builder() {}

        /** Sets the port. The default, 0, picks a free one. */
        public Builder port(int port) {
            if (port < 0 || port > 65535) {
                throw new IllegalArgumentException("A port is from 0 to 65535, but was: " + port);
            }
            this.port = port;
            return this;
        }

        /** Keeps connections open, as an ingress would. By default each reply closes its own, as Qelos's gateway does. */
        public Builder keepAlive(boolean keepAlive) {
            this.keepAlive = keepAlive;
            return this;
        }

        /** Sets the tenant's id, whose first eight characters name the session cookie. The default is {@code 0}. */
        public Builder tenant(String id) {
            if (!id.matches("[\\w-]+")) {
                throw new IllegalArgumentException("A tenant id has letters, digits, _ and -, but was: " + id);
            }
            this.tenant = id;
            return this;
        }

        /**
         * Starts a stand-in, which the caller must close.
         *
         * @throws java.io.UncheckedIOException if the port is taken
         */
        public FakeQelos start() {
            return new FakeQelos(this);
        }
    }
}
