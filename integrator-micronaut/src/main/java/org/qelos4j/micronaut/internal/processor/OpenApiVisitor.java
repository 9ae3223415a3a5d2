package org.qelos4j.micronaut.internal.processor;

import io.micronaut.inject.ast.ClassElement;
import io.micronaut.inject.ast.MethodElement;
import io.micronaut.inject.ast.ParameterElement;
import io.micronaut.inject.visitor.TypeElementVisitor;
import io.micronaut.inject.visitor.VisitorContext;
import java.util.Set;

/** Hides the parameters that come from Qelos from micronaut-openapi, which would ask the client for them. */
public final class OpenApiVisitor implements TypeElementVisitor<Object, Object> {
    private static final String HIDDEN = "io.swagger.v3.oas.annotations.Hidden";
    private static final Set<String> CALLER_TYPES = Set.of(
            "org.qelos4j.QelosContext",
            "org.qelos4j.sdk.QelosSdk",
            "org.qelos4j.model.QelosUser",
            "org.qelos4j.model.Workspace");

    @Override
    public void visitMethod(MethodElement method, VisitorContext context) {
        for (ParameterElement parameter : method.getParameters()) {
            ClassElement type = parameter.getGenericType();
            ClassElement value = type.isOptional() ? type.getFirstTypeArgument().orElse(type) : type;
            if (CALLER_TYPES.contains(value.getName())
                    && context.getClassElement(HIDDEN).isPresent()) {
                parameter.annotate(HIDDEN);
            }
        }
    }

    /** Before micronaut-openapi's visitors. Higher runs first. */
    @Override
    public int getOrder() {
        return 1000;
    }

    @Override
    public VisitorKind getVisitorKind() {
        return VisitorKind.ISOLATING;
    }
}
