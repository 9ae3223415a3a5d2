package org.qelos4j.quarkus.deployment;

import jakarta.enterprise.inject.Alternative;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;
import org.jboss.resteasy.reactive.common.model.ResourceClass;
import org.jspecify.annotations.Nullable;

/** Follows one {@code @RequireUser} into each class that has or inherits it, and says where it would not take effect. */
final class GuardAudit {
    /** These matter only in a class that also has endpoints. Any other class is refused, whatever calls it. */
    private static final Pattern OTHER_HANDLER_ANNOTATIONS = Pattern.compile("""
            io.quarkus.vertx.web.Route(\\$Routes)?
            | (io.quarkus.websockets.next | jakarta.websocket).On\\w+
            | org.eclipse.microprofile.graphql.(Query | Mutation) | io.smallrye.graphql.api.Subscription
            | io.quarkus.funqy.Funq | jakarta.jws.WebMethod
            """, Pattern.COMMENTS);

    private static final Set<String> OTHER_HANDLER_TYPES = Set.of(
            "jakarta.servlet.Servlet",
            "jakarta.websocket.Endpoint",
            "io.vertx.core.Handler",
            "io.grpc.BindableService",
            "io.quarkus.grpc.MutinyService");

    private static final String REST_CLIENT = "org.eclipse.microprofile.rest.client.inject.RegisterRestClient";

    private final IndexView index;
    private final Set<DotName> resources;
    private final Set<DotName> subResources;

    GuardAudit(IndexView index, List<ResourceClass> resources, List<ResourceClass> subResources) {
        this.index = index;
        this.resources = namesOf(resources);
        this.subResources = namesOf(subResources);
    }

    private static Set<DotName> namesOf(List<ResourceClass> classes) {
        return classes.stream()
                .map(type -> DotName.createSimple(type.getClassName()))
                .collect(Collectors.toSet());
    }

    Stream<String> problemsOf(AnnotationTarget guard) {
        // The compiler copies a method's annotations to its bridge methods.
        if (guard instanceof MethodInfo method && method.isSynthetic()) {
            return Stream.empty();
        }
        ClassInfo owner = guard instanceof MethodInfo method ? method.declaringClass() : guard.asClass();
        String place =
                "@RequireUser on " + owner.name() + (guard instanceof MethodInfo method ? "#" + method.name() : "");
        List<ClassInfo> heirs = withSubtypes(owner);
        if (heirs.stream().noneMatch(heir -> guardsAnEndpoint(guard, heir))
                || (heirs.size() == 1 && owner.hasDeclaredAnnotation(REST_CLIENT))) {
            return Stream.of(place + " would guard nothing.");
        }
        return heirs.stream()
                .flatMap(
                        heir -> otherHandler(guard, heir)
                                .or(() -> noResource(guard, heir))
                                .or(() -> servedAsSupertype(owner, heir))
                                .stream())
                .map(problem -> place + " would not guard " + problem + ".");
    }

    private Optional<String> otherHandler(AnnotationTarget guard, ClassInfo heir) {
        Stream<String> methods = covered(guard, heir)
                .filter(method -> method.declaredAnnotations().stream()
                        .anyMatch(annotation -> OTHER_HANDLER_ANNOTATIONS
                                .matcher(annotation.name().toString())
                                .matches()))
                .map(method -> heir.name() + "#" + method.name() + ", which Quarkus REST does not serve");
        Stream<String> types = withSupertypes(heir).stream()
                .filter(type -> guard instanceof ClassInfo
                        && OTHER_HANDLER_TYPES.contains(type.name().toString()))
                .map(type -> heir.name() + " as a " + type.name());
        return Stream.concat(methods, types).findFirst();
    }

    /** A class with subclasses may be there only to be extended. */
    private Optional<String> noResource(AnnotationTarget guard, ClassInfo heir) {
        boolean unguarded = isConcrete(heir)
                && !resources.contains(heir.name())
                && !guardsAnEndpoint(guard, heir)
                && withSubtypes(heir).size() == 1;
        return unguarded ? Optional.of(heir.name() + ", which is no resource") : Optional.empty();
    }

    /** An instance of a subclass can stand in for a resource, but the rules are those of the class that is deployed. */
    private Optional<String> servedAsSupertype(ClassInfo owner, ClassInfo heir) {
        if (!isConcrete(heir)
                || heir.hasDeclaredAnnotation(Path.class)
                || resources.contains(heir.name())
                || (subResources.contains(heir.name()) && !heir.hasDeclaredAnnotation(Alternative.class))) {
            return Optional.empty();
        }
        return withSupertypes(heir).stream()
                .filter(type -> resources.contains(type.name()) || subResources.contains(type.name()))
                .filter(type -> !type.name().equals(heir.name()))
                .findFirst()
                .filter(deployed -> !inherits(deployed, owner))
                .map(deployed ->
                        heir.name() + ", which is served as " + deployed.name() + ". Annotate that class instead");
    }

    private boolean guardsAnEndpoint(AnnotationTarget guard, ClassInfo heir) {
        return covered(guard, heir).anyMatch(this::isEndpoint);
    }

    private Stream<MethodInfo> covered(AnnotationTarget guard, ClassInfo heir) {
        return withSupertypes(heir).stream()
                .flatMap(type -> type.methods().stream())
                .filter(method -> !(guard instanceof MethodInfo annotated) || sameSignature(annotated, method));
    }

    private static boolean sameSignature(MethodInfo one, MethodInfo other) {
        return one.name().equals(other.name())
                && one.parametersCount() == other.parametersCount()
                && IntStream.range(0, one.parametersCount())
                        .allMatch(i -> sameType(one.parameterType(i), other.parameterType(i)));
    }

    private static boolean sameType(Type one, Type other) {
        return one.name().equals(other.name())
                || one.kind() == Type.Kind.TYPE_VARIABLE
                || other.kind() == Type.Kind.TYPE_VARIABLE;
    }

    private boolean isEndpoint(MethodInfo method) {
        return method.hasDeclaredAnnotation(Path.class)
                || method.declaredAnnotations().stream()
                        .map(annotation -> index.getClassByName(annotation.name()))
                        .anyMatch(type -> type != null && type.hasDeclaredAnnotation(HttpMethod.class));
    }

    private static boolean isConcrete(ClassInfo type) {
        return !Modifier.isAbstract(type.flags());
    }

    /** The resources are also searched from below, since a class between the two may be in no index. */
    private List<ClassInfo> withSubtypes(ClassInfo type) {
        Set<DotName> names = new LinkedHashSet<>(List.of(type.name()));
        (type.isInterface() ? index.getAllKnownImplementations(type.name()) : index.getAllKnownSubclasses(type.name()))
                .forEach(subtype -> names.add(subtype.name()));
        resources.stream()
                .filter(name -> inherits(index.getClassByName(name), type))
                .forEach(names::add);
        return names.stream()
                .map(index::getClassByName)
                .filter(Objects::nonNull)
                .toList();
    }

    private boolean inherits(@Nullable ClassInfo type, ClassInfo ancestor) {
        return withSupertypes(type).stream()
                .anyMatch(supertype -> supertype.name().equals(ancestor.name()));
    }

    private Set<ClassInfo> withSupertypes(@Nullable ClassInfo type) {
        Set<ClassInfo> family = new LinkedHashSet<>();
        addWithSupertypes(type, family);
        return family;
    }

    private void addWithSupertypes(@Nullable ClassInfo type, Set<ClassInfo> family) {
        if (type != null && type.superName() != null && family.add(type)) {
            addWithSupertypes(index.getClassByName(type.superName()), family);
            type.interfaceNames().forEach(name -> addWithSupertypes(index.getClassByName(name), family));
        }
    }
}
