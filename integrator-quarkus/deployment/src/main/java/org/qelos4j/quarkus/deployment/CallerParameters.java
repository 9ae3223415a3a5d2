package org.qelos4j.quarkus.deployment;

import jakarta.enterprise.inject.spi.DefinitionException;
import jakarta.ws.rs.core.Context;
import java.util.Optional;
import java.util.Set;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.MethodParameterInfo;
import org.jboss.jandex.Type;
import org.qelos4j.QelosContext;
import org.qelos4j.QelosPrincipal;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;

/**
 * Refuses a parameter such as {@code QelosUser}. In Spring and Micronaut it is the caller, but Quarkus REST would read it
 * from the request's body, so callers could claim to be anyone.
 */
final class CallerParameters {
    private static final DotName OPTIONAL = DotName.createSimple(Optional.class);
    private static final Set<String> REFUSED = Set.of(QelosUser.class.getName(), Workspace.class.getName());
    private static final Set<String> REFUSED_UNLESS_INJECTED = Set.of(
            QelosContext.class.getName(),
            QelosSdk.class.getName(),
            QelosIdentity.class.getName(),
            QelosPrincipal.class.getName());

    private CallerParameters() {}

    static void refuse(MethodInfo endpoint) {
        for (MethodParameterInfo parameter : endpoint.parameters()) {
            DotName type = withoutOptional(parameter.type()).name();
            if (REFUSED.contains(type.toString())
                    || (REFUSED_UNLESS_INJECTED.contains(type.toString()) && !parameter.hasAnnotation(Context.class))) {
                throw new DefinitionException("The " + type.withoutPackagePrefix() + " parameter of "
                        + endpoint.declaringClass().name() + "#" + endpoint.name()
                        + " would be read from the request. To get the caller, inject QelosContext, or take it as a"
                        + " parameter with @Context.");
            }
        }
    }

    private static Type withoutOptional(Type type) {
        return type.name().equals(OPTIONAL) && type.kind() == Type.Kind.PARAMETERIZED_TYPE
                ? type.asParameterizedType().arguments().get(0)
                : type;
    }
}
