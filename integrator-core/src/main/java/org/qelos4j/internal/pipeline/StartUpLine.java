package org.qelos4j.internal.pipeline;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qelos4j.internal.config.HookSettings;
import org.qelos4j.internal.config.Routes;
import org.qelos4j.internal.config.Settings;
import org.qelos4j.internal.path.PathPattern;

/** Says in one line what is on, so that a setting which never arrived is noticed. */
final class StartUpLine {
    private StartUpLine() {}

    static String of(Settings settings, boolean sharesStore) {
        Routes routes = settings.routes();
        String guards = Stream.concat(
                        Stream.of("@RequireUser"), routes.guardKeys().stream().map(key -> key.replace("qelos.", "")))
                .collect(Collectors.joining(", "));
        String proxied =
                settings.proxying().paths().stream().map(PathPattern::text).collect(Collectors.joining(", "));
        HookSettings hooks = settings.hooks();
        return "Qelos at " + settings.upstream().target()
                + "; guards: " + guards
                + "; proxy: " + (settings.upstream().proxyEnabled() ? proxied : "off")
                + "; sign-in routes: " + Objects.requireNonNullElse(routes.authPath(), "off")
                + "; hooks: " + (hooks == null ? "off" : hooks.path())
                + "; store: " + (sharesStore ? "Redis" : "memory");
    }
}
