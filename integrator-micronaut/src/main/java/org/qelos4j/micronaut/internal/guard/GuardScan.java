package org.qelos4j.micronaut.internal.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.classgraph.AnnotationInfo;
import io.github.classgraph.AnnotationInfoList;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.MethodInfo;
import io.github.classgraph.Resource;
import io.github.classgraph.ScanResult;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.RequireUser;

/**
 * Finds every {@link RequireUser} in the class files, without loading a class. Micronaut's own metadata would not do: it
 * has nothing on a class that is no bean, or on a method that is not executable.
 */
final class GuardScan implements AutoCloseable {
    /**
     * One annotation.
     *
     * @param annotation {@code RequireUser}, or one of the app's own that carries it
     * @param method null if it is on a class
     */
    record Use(String annotation, @Nullable MethodInfo method) {}

    private static final String REQUIRE_USER = RequireUser.class.getName();

    /** Large libraries that cannot have the annotation. Leaving them out only saves time. */
    private static final String[] LIBRARIES = """
            ch.qos.logback com.fasterxml com.google.common com.google.protobuf groovy groovyjarjarantlr4
            io.github.classgraph io.grpc io.micrometer io.micronaut.aop io.micronaut.context io.micronaut.core
            io.micronaut.data io.micronaut.http io.micronaut.inject io.micronaut.jackson io.micronaut.management
            io.micronaut.security io.micronaut.serde io.micronaut.web io.netty io.opentelemetry jakarta kotlin kotlinx
            net.bytebuddy nonapi.io.github.classgraph org.apache.commons org.apache.groovy org.apache.kafka
            org.apache.logging org.assertj org.bouncycastle org.codehaus.groovy org.hibernate org.junit
            org.qelos4j.internal org.qelos4j.testkit org.testcontainers reactor software.amazon.awssdk
            """.split("\\s+");

    private final ScanResult classes;
    private final Set<String> guards = new HashSet<>(Set.of(REQUIRE_USER));

    GuardScan(ClassLoader loader) {
        classes = new ClassGraph()
                .addClassLoader(loader)
                .rejectPackages(LIBRARIES)
                .enableAnnotationInfo()
                .enableMethodInfo()
                .ignoreClassVisibility()
                .ignoreMethodVisibility()
                .scan();
        classes.getAllAnnotations().stream()
                .filter(annotation -> annotation.hasAnnotation(REQUIRE_USER))
                .forEach(annotation -> guards.add(annotation.getName()));
    }

    /** Each class with the annotations that it declares, and those of its supertypes. */
    Map<ClassInfo, List<Use>> guardedClasses() {
        Map<ClassInfo, List<Use>> guarded = new TreeMap<>();
        for (ClassInfo type : classes.getAllClasses()) {
            List<Use> uses = type.isAnnotation() ? List.of() : declaredUses(type);
            if (!uses.isEmpty()) {
                withSubtypes(type)
                        .forEach(heir -> guarded.computeIfAbsent(heir, key -> new ArrayList<>())
                                .addAll(uses));
            }
        }
        return guarded;
    }

    private List<Use> declaredUses(ClassInfo type) {
        List<Use> uses = new ArrayList<>();
        guardsAmong(type.getAnnotationInfo()).forEach(name -> uses.add(new Use(name, null)));
        for (MethodInfo method : type.getDeclaredMethodInfo()) {
            if (!method.isSynthetic()) {
                guardsAmong(method.getAnnotationInfo()).forEach(name -> uses.add(new Use(name, method)));
            }
        }
        return uses;
    }

    private Stream<String> guardsAmong(AnnotationInfoList annotations) {
        return annotations.directOnly().getNames().stream().filter(guards::contains);
    }

    /** Leaves out Micronaut's proxies, which are judged with the class that they stand for. */
    static Stream<ClassInfo> withSubtypes(ClassInfo type) {
        List<ClassInfo> subtypes = type.isInterface() ? type.getClassesImplementing() : type.getSubclasses();
        return Stream.concat(Stream.of(type), subtypes.stream())
                .filter(found -> !found.getName().endsWith("$Intercepted"));
    }

    /** True also for a bean that {@code @Requires} has turned off, which the bean context does not list. */
    boolean isCompiledAsBean(ClassInfo type) {
        return definitionNames(type).anyMatch(name -> classes.getClassInfo(name) != null);
    }

    /** What Micronaut calls the definition of a class, and of an interface that it implements itself. */
    static Stream<String> definitionNames(ClassInfo type) {
        int dot = type.getName().lastIndexOf('.') + 1;
        String stem = type.getName().substring(0, dot) + "$" + type.getName().substring(dot);
        return Stream.of(stem + "$Definition", stem + "$Intercepted$Definition");
    }

    /** What may hide a guard from this scan, each with the way out. */
    List<String> blindSpots() {
        List<String> spots = new ArrayList<>();
        if (classes.getClassInfo(GuardScan.class.getName()) == null) {
            spots.add("The app's classes cannot be listed. Start it from jars or folders on the class path.");
        }
        for (String guard : guards) {
            if (!guard.equals(REQUIRE_USER) && isSourceOnly(classes.getClassInfo(guard))) {
                spots.add("@" + guard + " leaves no trace in class files. Give it @Retention(RUNTIME).");
            }
        }
        for (Resource file : classes.getResourcesWithExtension("class")) {
            String name = file.getPath().replace('/', '.');
            if (classes.getClassInfo(name.substring(0, name.lastIndexOf('.'))) == null && mayHaveGuard(file)) {
                spots.add(file.getPath() + " in " + file.getClasspathElementURI()
                        + " cannot be read. Compile it again, or take it off the class path.");
            }
        }
        return spots;
    }

    private static boolean isSourceOnly(ClassInfo annotation) {
        AnnotationInfo retention = annotation.getAnnotationInfo(Retention.class);
        return retention != null
                && String.valueOf(retention.getParameterValues().getValue("value"))
                        .endsWith("SOURCE");
    }

    private boolean mayHaveGuard(Resource file) {
        try {
            String bytes = new String(file.load(), ISO_8859_1);
            return guards.stream().anyMatch(guard -> bytes.contains("L" + guard.replace('.', '/') + ";"));
        } catch (IOException unreadable) {
            return true;
        }
    }

    @Override
    public void close() {
        classes.close();
    }
}
