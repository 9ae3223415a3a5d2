package org.qelos4j.quarkus.deployment;

import io.quarkus.arc.deployment.ValidationPhaseBuildItem.ValidationErrorBuildItem;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.resteasy.reactive.server.spi.MethodScannerBuildItem;
import jakarta.enterprise.inject.spi.DefinitionException;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.resteasy.reactive.server.model.HandlerChainCustomizer;
import org.jboss.resteasy.reactive.server.processor.scanning.MethodScanner;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;
import org.qelos4j.quarkus.internal.rest.RequireUserCustomizer;

class RequireUserProcessor {
    private static final DotName PATH = DotName.createSimple(Path.class);

    /** The annotations are read from the loaded classes, so that one in a jar with no index still counts. */
    @BuildStep
    MethodScannerBuildItem guardResources() {
        return new MethodScannerBuildItem(new MethodScanner() {
            @Override
            public List<HandlerChainCustomizer> scan(MethodInfo method, ClassInfo type, Map<String, Object> context) {
                CallerParameters.refuse(method);
                return List.of(new RequireUserCustomizer());
            }
        });
    }

    @BuildStep
    void refuseGuardsThatWouldDoNothing(
            CombinedIndexBuildItem combined, BuildProducer<ValidationErrorBuildItem> errors) {
        for (AnnotationInstance annotation : combined.getIndex().getAnnotations(RequireUser.class)) {
            AnnotationTarget target = annotation.target();
            if (methodsGuardedBy(target, combined.getComputingIndex())
                    .noneMatch(method -> isEndpoint(method, combined.getComputingIndex()))) {
                String place = target instanceof MethodInfo method
                        ? method.declaringClass().name() + "#" + method.name()
                        : target.toString();
                errors.produce(new ValidationErrorBuildItem(new DefinitionException("@RequireUser on " + place
                        + " would guard nothing: it works on Jakarta REST resources and their endpoints."
                        + " Elsewhere, use qelos.routes.protected or call QelosContext.requireUser().")));
            }
        }
    }

    private static Stream<MethodInfo> methodsGuardedBy(AnnotationTarget target, IndexView index) {
        if (target instanceof MethodInfo annotated) {
            return methodsGuardedBy(annotated.declaringClass(), index)
                    .filter(method -> method.name().equals(annotated.name()));
        }
        ClassInfo type = target.asClass();
        Set<ClassInfo> family = new LinkedHashSet<>();
        addWithSupertypes(type, family, index);
        (type.isInterface() ? index.getAllKnownImplementations(type.name()) : index.getAllKnownSubclasses(type.name()))
                .forEach(subtype -> addWithSupertypes(subtype, family, index));
        return family.stream().flatMap(member -> member.methods().stream());
    }

    private static void addWithSupertypes(@Nullable ClassInfo type, Set<ClassInfo> family, IndexView index) {
        if (type != null && type.superName() != null && family.add(type)) {
            addWithSupertypes(index.getClassByName(type.superName()), family, index);
            type.interfaceNames().forEach(name -> addWithSupertypes(index.getClassByName(name), family, index));
        }
    }

    private static boolean isEndpoint(MethodInfo method, IndexView index) {
        return method.hasDeclaredAnnotation(PATH)
                || method.declaredAnnotations().stream()
                        .map(annotation -> index.getClassByName(annotation.name()))
                        .anyMatch(type -> type != null && type.hasDeclaredAnnotation(HttpMethod.class));
    }
}
