package org.qelos4j.quarkus.deployment;

import jakarta.enterprise.inject.spi.DefinitionException;
import java.util.Optional;
import java.util.Set;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/**
 * Refuses a {@code QelosUser} or {@code Workspace} parameter. In Spring and Micronaut it is the caller, but Quarkus REST
 * would read it from the request's body, so callers could claim to be anyone.
 */
final class CallerParameters {
    private static final DotName OPTIONAL = DotName.createSimple(Optional.class);
    private static final Set<DotName> TYPES =
            Set.of(DotName.createSimple(QelosUser.class), DotName.createSimple(Workspace.class));

    private CallerParameters() {}

    static void refuse(MethodInfo endpoint) {
        for (Type parameter : endpoint.parameterTypes()) {
            Type value = parameter.name().equals(OPTIONAL) && parameter.kind() == Type.Kind.PARAMETERIZED_TYPE
                    ? parameter.asParameterizedType().arguments().get(0)
                    : parameter;
            if (TYPES.contains(value.name())) {
                throw new DefinitionException("The " + value.name().withoutPackagePrefix() + " parameter of "
                        + endpoint.declaringClass().name() + "#" + endpoint.name()
                        + " would be read from the request. Inject QelosContext to get the caller.");
            }
        }
    }
}
