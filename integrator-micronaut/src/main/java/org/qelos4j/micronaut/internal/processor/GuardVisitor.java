package org.qelos4j.micronaut.internal.processor;

import io.micronaut.aop.Introduction;
import io.micronaut.context.annotation.Factory;
import io.micronaut.core.annotation.AnnotationMetadata;
import io.micronaut.inject.ast.ClassElement;
import io.micronaut.inject.ast.ElementQuery;
import io.micronaut.inject.ast.MethodElement;
import io.micronaut.inject.visitor.TypeElementVisitor;
import io.micronaut.inject.visitor.VisitorContext;
import org.qelos4j.micronaut.internal.guard.Guarded;
import org.qelos4j.micronaut.internal.guard.Placement;

/**
 * Has Micronaut intercept the guarded methods that are not routes. It never fails a build: what it has to leave out is
 * named at start-up, where it is known which beans are on and where programmatic routes lead.
 */
public final class GuardVisitor implements TypeElementVisitor<Object, Object> {
    private static final String REQUIRE_USER = "org.qelos4j.RequireUser";

    @Override
    public void visitClass(ClassElement type, VisitorContext context) {
        if (!canHaveProxy(type) || Placement.isStandIn(type)) {
            return;
        }
        boolean guardsAll = type.hasStereotype(REQUIRE_USER) && !Placement.hasRoutes(type);
        for (MethodElement method : type.getEnclosedElements(ElementQuery.ALL_METHODS)) {
            AnnotationMetadata own = method.getMethodAnnotationMetadata();
            boolean guarded = own.hasStereotype(REQUIRE_USER)
                    || (guardsAll
                            && !Placement.isHousekeeping(
                                    method.getName(), method.getParameters().length, own.getAnnotationNames()));
            if (guarded && !Placement.isRoute(type, own) && canOverride(type, method)) {
                method.annotate(Guarded.class);
            }
        }
    }

    /** Advice on a factory's method would go to the bean that it makes. */
    private static boolean canHaveProxy(ClassElement type) {
        return !type.isFinal()
                && !type.isRecord()
                && !type.isEnum()
                && !type.hasStereotype(Factory.class)
                && (!type.isAbstract() || type.hasStereotype(Introduction.class));
    }

    private static boolean canOverride(ClassElement type, MethodElement method) {
        boolean visible = method.isPublic()
                || method.isProtected()
                || method.getDeclaringType().getPackageName().equals(type.getPackageName());
        return visible && !method.isPrivate() && !method.isStatic() && !method.isFinal();
    }

    /** After the visitors that turn other classes into controllers, such as the one for JAX-RS. Higher runs first. */
    @Override
    public int getOrder() {
        return -1000;
    }

    @Override
    public VisitorKind getVisitorKind() {
        return VisitorKind.ISOLATING;
    }
}
