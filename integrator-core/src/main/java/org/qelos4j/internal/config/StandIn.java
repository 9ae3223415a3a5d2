package org.qelos4j.internal.config;

import java.lang.System.Logger.Level;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.text.Typed;

/** The stand-in that {@code qelos.stand-in} starts. Core does not depend on the test kit, so it calls it by name. */
public final class StandIn implements AutoCloseable {
    private static final String KIT_CLASS = "org.qelos4j.testkit.DevStandIn";
    private static final System.Logger LOG = System.getLogger(StandIn.class.getName());

    private final Object running;
    private final Values values;

    private StandIn(Object running, Values values) {
        this.running = running;
        this.values = values;
    }

    /** Throws a {@link BadSetting} if it is asked for beside a URL, since either could be the mistake. */
    public static boolean isAskedFor(Values values) {
        boolean asked = values.read(Key.STAND_IN, Typed::flag);
        List<String> urls = values.urlSources();
        if (asked && !urls.isEmpty()) {
            throw refusal("a real Qelos is named by " + String.join(" and ", urls)
                    + ". Remove one or the other. A blank URL counts as none.");
        }
        return asked;
    }

    /** Throws a {@link BadSetting} if the test kit is missing, or cannot load the project's blueprints. */
    public static StandIn start(Values values) {
        Object running;
        try {
            running = kitClass().getMethod("forProject", Path.class).invoke(null, Path.of(""));
        } catch (InvocationTargetException e) {
            throw refusal("the stand-in did not start. "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        } catch (ReflectiveOperationException e) {
            throw refusal("org.qelos4j:integrator-testkit is not on the class path, or is older than integrator-core."
                    + " Add it for development, or set qelos.app-url instead.");
        }
        StandIn standIn = new StandIn(running, values.copy());
        standIn.values.set(Key.STAND_IN, "false");
        standIn.values.set(Key.APP_URL, String.valueOf(standIn.call("url")));
        String apiToken = values.readIfSet(Key.API_TOKEN, Typed::token);
        if (apiToken != null) {
            standIn.call("acceptApiToken", apiToken);
        }
        LOG.log(Level.WARNING, String.valueOf(standIn.call("notice")));
        return standIn;
    }

    /** The app's values, with the stand-in's URL in place of the request for one. */
    public Values values() {
        return values;
    }

    /** The test kit's {@code FakeQelos}. */
    public Object fakeQelos() {
        return Objects.requireNonNull(call("qelos"));
    }

    @Override
    public void close() {
        call("close");
    }

    private static Class<?> kitClass() throws ClassNotFoundException {
        try {
            return Class.forName(KIT_CLASS, true, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException notInTheApp) {
            return Class.forName(KIT_CLASS);
        }
    }

    private @Nullable Object call(String method, String... arguments) {
        Class<?>[] types = new Class<?>[arguments.length];
        Arrays.fill(types, String.class);
        try {
            return running.getClass().getMethod(method, types).invoke(running, (Object[]) arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(KIT_CLASS + "." + method + " failed", e);
        }
    }

    private static BadSetting refusal(String why) {
        Key key = Key.STAND_IN;
        return new BadSetting(key.property(), key.label() + " is true, but " + why);
    }
}
