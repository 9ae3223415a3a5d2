package org.qelos4j.micronaut.internal.binding;

import io.micronaut.context.event.ApplicationEventListener;
import io.micronaut.context.exceptions.ConfigurationException;
import io.micronaut.core.bind.annotation.Bindable;
import io.micronaut.core.type.Argument;
import io.micronaut.inject.ExecutableMethod;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import io.micronaut.web.router.Router;
import io.micronaut.web.router.UriRouteInfo;
import jakarta.inject.Singleton;
import java.util.Set;
import org.qelos4j.QelosContext;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;

/**
 * Stops start-up if a route would read the caller from request data. Micronaut prefers a URI variable or a binding
 * annotation to our typed binders, so callers could claim to be anyone.
 */
@Singleton
final class ParameterCheck implements ApplicationEventListener<ServerStartupEvent> {
    private static final Set<Class<?>> CALLER_TYPES =
            Set.of(QelosContext.class, QelosSdk.class, QelosUser.class, Workspace.class);

    @Override
    public void onApplicationEvent(ServerStartupEvent event) {
        event.getSource()
                .getApplicationContext()
                .getBean(Router.class)
                .uriRoutes()
                .forEach(ParameterCheck::check);
    }

    private static void check(UriRouteInfo<?, ?> route) {
        ExecutableMethod<?, ?> method = route.getTargetMethod().getExecutableMethod();
        for (Argument<?> parameter : method.getArguments()) {
            Argument<?> value =
                    parameter.isOptional() ? parameter.getFirstTypeVariable().orElse(parameter) : parameter;
            if (CALLER_TYPES.contains(value.getType())
                    && (parameter.getAnnotationMetadata().hasStereotype(Bindable.class)
                            || route.getUriMatchTemplate().getVariableNames().contains(parameter.getName()))) {
                throw new ConfigurationException("Parameter '" + parameter.getName() + "' of "
                        + method.getDeclaringType().getName() + "." + method.getMethodName()
                        + " would be read from the request, but a "
                        + value.getType().getSimpleName()
                        + " only comes from Qelos. Remove its binding annotation, and give it a name that no URI"
                        + " variable has.");
            }
        }
    }
}
