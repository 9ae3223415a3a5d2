package org.qelos4j.maven.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.model.QelosUser;
import org.qelos4j.sdk.QelosAccessException;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.StandaloneSdk;

/** A tenant admin's SDK. Secrets come from the environment alone, because Maven's debug log prints parameters. */
public final class Connection implements AutoCloseable {
    private final StandaloneSdk sdk;
    private final String target;
    private final Optional<String> newUserPassword;
    private @Nullable QelosSdk withoutWorkspace;

    private Connection(StandaloneSdk sdk, String target, Optional<String> newUserPassword) {
        this.sdk = sdk;
        this.target = target;
        this.newUserPassword = newUserPassword;
    }

    public static Connection open(Map<String, String> environment) {
        String urlName = variable(environment, "QELOS_APP_URL").isPresent() ? "QELOS_APP_URL" : "QELOS_URL";
        String url = variable(environment, urlName)
                .orElseThrow(() -> new GoalFailure("Set QELOS_APP_URL (or QELOS_URL) to the address of your Qelos"));
        QelosSdk.Builder builder = QelosSdk.builder();
        set(urlName, () -> builder.appUrl(url));
        String credential = signIn(builder, environment);
        Connection connection =
                new Connection(builder.build(), canonical(url), variable(environment, "QELOS_NEW_USER_PASSWORD"));
        try {
            connection.requireAdmin(credential);
            return connection;
        } catch (RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    public QelosSdk sdk() {
        return sdk;
    }

    /** The admin with no active workspace, where Qelos would put a new entity that names none. */
    public QelosSdk sdkWithoutWorkspace() {
        if (withoutWorkspace == null) {
            QelosUser admin = sdk.authentication().me();
            withoutWorkspace =
                    admin.tokenWorkspaceId().isPresent() ? sdk.admin().actingAs(admin.id()) : sdk;
        }
        return withoutWorkspace;
    }

    /** The address of Qelos, the same however it was typed. */
    public String target() {
        return target;
    }

    public Optional<String> newUserPassword() {
        return newUserPassword;
    }

    @Override
    public void close() {
        sdk.close();
    }

    /** Returns the names of the variables that it used. */
    private static String signIn(QelosSdk.Builder builder, Map<String, String> environment) {
        Optional<String> token = variable(environment, "QELOS_API_TOKEN");
        if (token.isPresent()) {
            return set("QELOS_API_TOKEN", () -> builder.apiToken(token.get()));
        }
        Optional<String> username = variable(environment, "QELOS_USERNAME");
        Optional<String> password = variable(environment, "QELOS_PASSWORD");
        if (username.isEmpty() || password.isEmpty()) {
            throw new GoalFailure("Set QELOS_API_TOKEN, or both QELOS_USERNAME and QELOS_PASSWORD");
        }
        return set(
                "QELOS_USERNAME and QELOS_PASSWORD",
                () -> builder.signIn(username.get().strip(), password.get()));
    }

    /** Anyone else would get blueprints without their relations, and one workspace's entities, with no error. */
    private void requireAdmin(String credential) {
        try {
            if (!sdk.authentication().me().hasRole("admin")) {
                throw new GoalFailure("The user of " + credential + " lacks the tenant role \"admin\" at " + target);
            }
        } catch (QelosAccessException e) {
            throw new GoalFailure(target + " refused " + credential + ". " + e.getMessage(), e);
        } catch (QelosException e) {
            throw new GoalFailure("Cannot sign in at " + target + ". " + e.getMessage(), e);
        }
    }

    private static String set(String name, Runnable setter) {
        try {
            setter.run();
            return name;
        } catch (IllegalArgumentException e) {
            throw new GoalFailure(name + " cannot be used. " + e.getMessage());
        }
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    private static String canonical(String url) {
        return url.replaceAll("[\\s\"']", "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("(/+api)?/*$", "")
                .replaceFirst("^(http://[^/]+):80(?=/|$)", "$1")
                .replaceFirst("^(https://[^/]+):443(?=/|$)", "$1");
    }
}
