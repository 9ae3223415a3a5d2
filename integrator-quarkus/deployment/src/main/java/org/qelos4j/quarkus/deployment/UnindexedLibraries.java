package org.qelos4j.quarkus.deployment;

import io.quarkus.bootstrap.model.ApplicationModel;
import io.quarkus.deployment.ApplicationArchive;
import io.quarkus.deployment.builditem.ApplicationArchivesBuildItem;
import io.quarkus.deployment.configuration.ClassLoadingConfig;
import io.quarkus.maven.dependency.ArtifactKey;
import io.quarkus.maven.dependency.ResolvedDependency;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.Indexer;
import org.qelos4j.RequireUser;

/** Finds {@code @RequireUser} in the libraries that Quarkus has not indexed, and so would never show us. */
final class UnindexedLibraries {
    private static final String GUARD = RequireUser.class.descriptorString();

    /** Spares each live reload from reading every jar again. */
    private static final Set<List<String>> WITHOUT_GUARDS = ConcurrentHashMap.newKeySet();

    private UnindexedLibraries() {}

    /** An index of each such library, whole, so that it has the subclasses of the annotated classes too. */
    static IndexView withGuards(
            ApplicationModel app, ApplicationArchivesBuildItem archives, ClassLoadingConfig classLoading) {
        Map<ArtifactKey, ResolvedDependency> libraries = new HashMap<>();
        app.getRuntimeDependencies().stream()
                .filter(ResolvedDependency::isJar)
                .forEach(library -> libraries.put(library.getKey(), library));
        app.getRuntimeDependencies().stream()
                .filter(library -> library.getGroupId().equals("io.quarkus"))
                .forEach(quarkus -> removeWithDependencies(quarkus.getKey(), libraries));
        archives.getAllApplicationArchives().stream()
                .map(ApplicationArchive::getKey)
                .forEach(libraries::remove);

        Indexer indexer = new Indexer();
        for (ResolvedDependency library : libraries.values()) {
            Set<String> removed = classLoading
                    .removedResources()
                    .getOrDefault(library.getGroupId() + ":" + library.getArtifactId(), Set.of());
            if (mentionsGuard(library)) {
                forEachClass(library, (name, bytes) -> {
                    if (!removed.contains(name)) {
                        index(name, bytes, indexer);
                    }
                });
            }
        }
        return indexer.complete();
    }

    /** What Quarkus itself depends on cannot use our annotation, and is most of a class path. */
    private static void removeWithDependencies(ArtifactKey key, Map<ArtifactKey, ResolvedDependency> libraries) {
        ResolvedDependency removed = libraries.remove(key);
        if (removed != null) {
            removed.getDependencies().forEach(dependency -> removeWithDependencies(dependency.getKey(), libraries));
        }
    }

    private static boolean mentionsGuard(ResolvedDependency library) {
        List<String> files = library.getResolvedPaths().stream()
                .map(path -> path + "@" + path.toFile().lastModified())
                .toList();
        if (WITHOUT_GUARDS.contains(files)) {
            return false;
        }
        AtomicBoolean found = new AtomicBoolean();
        forEachClass(library, (name, bytes) -> {
            if (new String(bytes, StandardCharsets.ISO_8859_1).contains(GUARD)) {
                found.set(true);
            }
        });
        // A folder's time does not show a change deep inside it.
        if (!found.get() && library.getResolvedPaths().stream().allMatch(Files::isRegularFile)) {
            WITHOUT_GUARDS.add(files);
        }
        return found.get();
    }

    private static void forEachClass(ResolvedDependency library, BiConsumer<String, byte[]> action) {
        library.getContentTree().walk(file -> {
            String name = file.getRelativePath("/");
            if (name.endsWith(".class") && Files.isRegularFile(file.getPath())) {
                try {
                    action.accept(name, Files.readAllBytes(file.getPath()));
                } catch (IOException e) {
                    throw cannotInspect(name + " in " + library.toCompactCoords(), e);
                }
            }
        });
    }

    private static void index(String name, byte[] bytes, Indexer indexer) {
        try {
            indexer.index(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw cannotInspect(name, e);
        }
    }

    private static UncheckedIOException cannotInspect(String what, IOException cause) {
        return new UncheckedIOException("Could not look for @RequireUser in " + what, cause);
    }
}
