package org.qelos4j.servlet.internal.container;

import jakarta.servlet.FilterRegistration;
import jakarta.servlet.Registration;
import jakarta.servlet.ServletContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the classes of an app's servlets and filters, of which the servlet API gives only the names. */
public final class AppClasses {
    private AppClasses() {}

    /**
     * Null if the registration has no class that could run.
     *
     * @throws IllegalStateException if it may have one that cannot be found
     */
    public static @Nullable Class<?> of(ServletContext app, Registration registration) {
        String name = registration.getClassName();
        // The name of a lambda's class has a slash. It cannot be loaded, and has no annotations.
        if (name == null || name.contains("/")) {
            return null;
        }
        Container container = Container.of(app);
        if (container != null) {
            Class<?> held = registration instanceof FilterRegistration
                    ? container.filterClass(registration.getName())
                    : container.servletClass(registration.getName());
            if (held != null) {
                return held;
            }
        }
        Class<?> loaded = load(app, name);
        if (loaded == null && container == null) {
            throw new IllegalStateException("Cannot load " + name + " to see whether it has @RequireUser."
                    + " Put it where the app's class loader finds it.");
        }
        return loaded;
    }

    /** Every class in {@code WEB-INF/classes} that can be loaded. None is initialized. */
    public static List<Class<?>> inWar(ServletContext app) {
        String root = "/WEB-INF/classes/";
        return filesIn(app, root)
                .filter(file -> file.endsWith(".class"))
                .map(file ->
                        file.substring(root.length(), file.lastIndexOf('.')).replace('/', '.'))
                .<Class<?>>flatMap(name -> Stream.ofNullable(load(app, name)))
                .toList();
    }

    private static Stream<String> filesIn(ServletContext app, String folder) {
        return Stream.ofNullable(app.getResourcePaths(folder))
                .flatMap(Set::stream)
                .flatMap(path -> path.endsWith("/") ? filesIn(app, path) : Stream.of(path));
    }

    private static @Nullable Class<?> load(ServletContext app, String name) {
        ClassLoader[] loaders = {
            app.getClassLoader(),
            Thread.currentThread().getContextClassLoader(),
            AppClasses.class.getClassLoader(),
            app.getClass().getClassLoader()
        };
        for (ClassLoader loader : loaders) {
            try {
                return Class.forName(name, false, loader);
            } catch (ClassNotFoundException | LinkageError tryTheNext) {
                // Another loader may have it.
            }
        }
        return null;
    }
}
