package org.qelos4j.micronaut.internal.guard;

import io.github.classgraph.ArrayTypeSignature;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.MethodInfo;
import io.github.classgraph.MethodParameterInfo;
import io.github.classgraph.TypeSignature;
import io.github.classgraph.TypeVariableSignature;
import io.micronaut.context.annotation.Factory;
import io.micronaut.inject.AdvisedBeanType;
import io.micronaut.inject.BeanDefinition;
import io.micronaut.inject.ExecutableMethod;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qelos4j.RequireUser;
import org.qelos4j.micronaut.internal.guard.GuardScan.Use;

/**
 * Holds the annotations in a bean's class files against what Micronaut compiled for it.
 *
 * @param executables those of the definition, and of the one that it is a proxy for
 * @param routed whether a programmatic route leads to a method
 */
record GuardedBean(
        ClassInfo type,

        BeanDefinition<?> definition,
        List<ExecutableMethod<?, ?>> executables,
        Predicate<ExecutableMethod<?, ?>> routed) {

    /** Each place where the annotation has no effect, with the way out. */
    Stream<String> gaps(Use use) {
        if (use.method() != null) {
            return gap(use, use.method());
        }
        if (Placement.hasRoutes(definition)) {
            return definition.hasStereotype(use.annotation())
                    ? Stream.empty()
                    : Stream.of(type.getName() + ": " + notInherited(use));
        }
        List<MethodInfo> methods = type.getMethodInfo().filter(GuardedBean::isCoveredByClass);
        if (methods.isEmpty() && executables.stream().noneMatch(method -> isEnforced(use, method))) {
            // Its methods may all come from a library that was not scanned, as a repository's do.
            return Stream.of(type.getName() + ": " + wayOut(use));
        }
        return methods.stream().flatMap(method -> gap(use, method));
    }

    private static boolean isCoveredByClass(MethodInfo method) {
        return !method.isPrivate()
                && !method.isStatic()
                && !method.isSynthetic()
                && !method.getClassName().startsWith("java.")
                && !Placement.isHousekeeping(
                        method.getName(),
                        method.getParameterInfo().length,
                        method.getAnnotationInfo().getNames());
    }

    private Stream<String> gap(Use use, MethodInfo method) {
        boolean enforced = executables.stream()
                .filter(executable -> isSame(method, executable))
                .anyMatch(executable -> isEnforced(use, executable));
        return enforced
                ? Stream.empty()
                : Stream.of(type.getName() + "." + method.getName() + ": " + wayOut(use, method));
    }

    private boolean isEnforced(Use use, ExecutableMethod<?, ?> method) {
        return method.hasStereotype(use.annotation())
                && (Placement.isRoute(definition, method) || isIntercepted(method) || routed.test(method));
    }

    private boolean isIntercepted(ExecutableMethod<?, ?> method) {
        return definition instanceof AdvisedBeanType && isOwnDefinition() && method.hasAnnotation(Guarded.class);
    }

    /** The proxy of a factory's bean has only the interceptors that the factory's method asks for. */
    private boolean isOwnDefinition() {
        return GuardScan.definitionNames(type).anyMatch(definition.getClass().getName()::startsWith);
    }

    private static boolean isSame(MethodInfo declared, ExecutableMethod<?, ?> executable) {
        MethodParameterInfo[] parameters = declared.getParameterInfo();
        Class<?>[] types = executable.getArgumentTypes();
        return declared.getName().equals(executable.getMethodName())
                && parameters.length == types.length
                && IntStream.range(0, types.length).allMatch(i -> isSame(parameters[i], types[i]));
    }

    /** Micronaut puts the bean's own type argument in place of a type variable. */
    private static boolean isSame(MethodParameterInfo declared, Class<?> type) {
        TypeSignature generic = declared.getTypeSignatureOrTypeDescriptor();
        TypeSignature element = generic instanceof ArrayTypeSignature array ? array.getElementTypeSignature() : generic;
        return element instanceof TypeVariableSignature
                || declared.getTypeDescriptor()
                        .toString()
                        .replaceAll("@\\S+ ?| ", "")
                        .equals(type.getTypeName());
    }

    private String wayOut(Use use, MethodInfo method) {
        boolean hidden = !method.isPublic()
                && !method.isProtected()
                && !method.getClassInfo().getPackageName().equals(type.getPackageName());
        boolean isFinal = type.getMethodInfo(method.getName()).stream().anyMatch(MethodInfo::isFinal);
        return method.isPrivate() || method.isStatic() || isFinal || hidden
                ? "Micronaut cannot intercept a method that is private, static, final, or package-private in another"
                        + " package. Change that, or move the annotation to its caller."
                : wayOut(use);
    }

    private String wayOut(Use use) {
        if (type.isFinal()) {
            return "Micronaut cannot intercept a final class or a record. Make it a class that is not final.";
        }
        if (definition.hasStereotype(Factory.class) || !isOwnDefinition()) {
            return "it is a factory, or is made by one or by hand. Put the annotation on a class that is itself a bean,"
                    + " such as a @Singleton.";
        }
        String compile = "it was compiled without an interceptor. Add org.qelos4j:integrator-micronaut to its module's"
                + " annotationProcessorPaths (in Gradle, to annotationProcessor), and rebuild.";
        return use.annotation().equals(RequireUser.class.getName())
                ? compile
                : compile + " If @" + use.annotation() + " is on a supertype, it also has to be @Inherited.";
    }

    private static String notInherited(Use use) {
        return "it does not inherit @" + use.annotation() + ". Make that annotation @Inherited, or repeat it here.";
    }
}
