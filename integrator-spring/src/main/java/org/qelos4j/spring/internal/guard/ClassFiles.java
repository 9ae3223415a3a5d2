package org.qelos4j.spring.internal.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.RequireUser;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.ResourcePatternUtils;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.CachingMetadataReaderFactory;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** Looks for guards in class files, without loading the classes. */
final class ClassFiles {
    /**
     * @param files all that could be read, by class name
     * @param guarded the concrete classes that have a guard
     * @param beanMethodTypes what the {@code @Bean} methods return, whether or not they are switched on
     * @param unreadable the files that may hide a guard
     */
    record Scan(
            Map<String, Resource> files, Set<String> guarded, Set<String> beanMethodTypes, Set<String> unreadable) {}

    private static final String GUARD = RequireUser.class.getName();

    private final ResourceLoader resources;
    private final MetadataReaderFactory readers;
    private final Map<String, Boolean> guarded = new HashMap<>();

    ClassFiles(ResourceLoader resources) {
        this.resources = resources;
        this.readers = new CachingMetadataReaderFactory(resources);
    }

    Scan scan(Set<String> packages) throws IOException {
        Scan scan = new Scan(new HashMap<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
        for (String name : packages) {
            String pattern = "classpath*:" + ClassUtils.convertClassNameToResourcePath(name) + "/**/*.class";
            for (Resource file :
                    ResourcePatternUtils.getResourcePatternResolver(resources).getResources(pattern)) {
                try {
                    add(file, scan);
                } catch (IOException | RuntimeException unreadable) {
                    scan.unreadable().add(file.getDescription());
                }
            }
        }
        return scan;
    }

    private void add(Resource file, Scan scan) throws IOException {
        AnnotationMetadata type = readers.getMetadataReader(file).getAnnotationMetadata();
        scan.files().put(type.getClassName(), file);
        type.getAnnotatedMethods(Bean.class.getName())
                .forEach(method -> scan.beanMethodTypes().add(method.getReturnTypeName()));
        if (type.isConcrete() && hasGuard(type.getClassName()) && !isPartOfATest(type.getClassName())) {

            scan.guarded().add(type.getClassName());
        }
    }

    /** Whether the class, or anything that it inherits from, has a guard. */
    boolean hasGuard(String className) throws IOException {
        if (className.startsWith("java.")) {
            return false;
        }
        Boolean known = guarded.get(className);
        if (known != null) {
            return known;
        }
        AnnotationMetadata type = readers.getMetadataReader(className).getAnnotationMetadata();
        boolean found = type.isAnnotated(GUARD) || type.hasAnnotatedMethods(GUARD);
        List<String> parents = Stream.concat(
                        Stream.ofNullable(type.getSuperClassName()), Stream.of(type.getInterfaceNames()))
                .toList();
        for (String parent : parents) {
            try {
                found = found || hasGuard(parent);
            } catch (FileNotFoundException absent) {
                // Without its parent the class cannot be loaded, so it serves nobody.
                found = false;
                break;
            }
        }
        guarded.put(className, found);
        return found;
    }

    /** A test's own fakes share the app's packages, but are not part of the app. */
    boolean isPartOfATest(String className) throws IOException {
        int nested = className.indexOf('$');
        String outermost = nested < 0 ? className : className.substring(0, nested);
        Resource file =
                resources.getResource("classpath:" + ClassUtils.convertClassNameToResourcePath(outermost) + ".class");
        String content = file.exists() ? new String(file.getContentAsByteArray(), ISO_8859_1) : "";
        return content.contains("Lorg/junit/") || content.contains("Lorg/testng/");
    }
}
