package org.qelos4j.micronaut.internal.binding;

import io.micronaut.context.BeanContext;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.micronaut.context.exceptions.ConfigurationException;
import io.micronaut.core.beans.BeanIntrospection;
import io.micronaut.core.bind.annotation.Bindable;
import io.micronaut.core.type.Argument;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.RequestAttribute;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.bind.binders.TypedRequestArgumentBinder;
import io.micronaut.inject.ExecutableMethod;
import io.micronaut.web.router.Router;
import io.micronaut.web.router.UriRouteInfo;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.QelosContext;
import org.qelos4j.micronaut.internal.http.HandlerRules;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;

/**
 * Stops start-up if a route would read the caller from request data. Micronaut prefers a URI variable or a binding
 * annotation to our typed binders, so callers could claim to be anyone.
 */
@Singleton
final class ParameterCheck implements BeanCreatedEventListener<Router> {
    private static final Set<Class<?>> CALLER_TYPES =
            Set.of(QelosContext.class, QelosSdk.class, QelosUser.class, Workspace.class);

    private final BeanContext beans;
    private final HandlerRules rules;

    ParameterCheck(BeanContext beans, HandlerRules rules) {
        this.beans = beans;
        this.rules = rules;
    }

    @Override
    public Router onCreated(BeanCreatedEvent<Router> event) {
        event.getBean().uriRoutes().forEach(this::check);
        return event.getBean();
    }

    private void check(UriRouteInfo<?, ?> route) {
        boolean guarded = !rules.of(route).isEmpty();
        check(
                route.getTargetMethod().getExecutableMethod(),
                route.getUriMatchTemplate().getVariableNames(),
                guarded);
        rules.socketMethods(route).forEach(method -> check(method, List.of(), guarded));
    }

    private void check(ExecutableMethod<?, ?> method, List<String> uriVariables, boolean guarded) {
        for (Argument<?> parameter : method.getArguments()) {
            check(method, parameter, uriVariables.contains(parameter.getName()), guarded);
        }
    }

    private void check(ExecutableMethod<?, ?> method, Argument<?> parameter, boolean inUri, boolean guarded) {
        Argument<?> value =
                parameter.isOptional() ? parameter.getFirstTypeVariable().orElse(parameter) : parameter;
        if (CALLER_TYPES.contains(value.getType())) {
            if (inUri || parameter.getAnnotationMetadata().hasStereotype(Bindable.class)) {
                throw refusal(
                        method,
                        parameter,
                        value.getType(),
                        "Remove its binding annotation, and give it a name that no URI variable has.");
            }
        } else if (guarded && parameter.isAnnotationPresent(RequestBean.class)) {
            BeanIntrospection<?> bean = BeanIntrospection.getIntrospection(parameter.getType());
            bean.getBeanProperties().forEach(property -> check(method, property.asArgument(), false, true));
            List.of(bean.getConstructorArguments()).forEach(argument -> check(method, argument, false, true));
        } else if (guarded) {
            Optional<Class<?>> held = IdentityModels.findIn(parameter);
            if (held.isPresent() && (inUri || !hasOwnBinder(parameter))) {
                throw refusal(
                        method,
                        parameter,
                        held.get(),
                        "Take the caller as a QelosUser or QelosContext parameter, and the client's data in a type"
                                + " of your own.");
            }
        }
    }

    /** Whether the app's own code supplies the value, as it may for a wrapper around the user. */
    private boolean hasOwnBinder(Argument<?> parameter) {
        Optional<String> binding = parameter.getAnnotationMetadata().getAnnotationNameByStereotype(Bindable.class);
        if (binding.isPresent()) {
            return parameter.isAnnotationPresent(RequestAttribute.class)
                    || !binding.get().startsWith(Body.class.getPackageName());
        }
        return beans.getBeansOfType(TypedRequestArgumentBinder.class).stream()
                .anyMatch(binder -> parameter.equalsType(binder.argumentType()));
    }

    private static ConfigurationException refusal(
            ExecutableMethod<?, ?> method, Argument<?> parameter, Class<?> model, String wayOut) {
        return new ConfigurationException("Parameter '" + parameter.getName() + "' of "
                + method.getDeclaringType().getName() + "." + method.getMethodName()
                + " would be read from the request, but a " + model.getSimpleName() + " only comes from Qelos. "
                + wayOut);
    }
}
