package org.qelos4j.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/**
 * The entry point of {@code java -jar}. In tests the kit uses the host's {@code jackson-annotations}, to read the
 * host's records, so its own copy is a nested jar that only this class puts on a class path.
 */
final class JarLauncher {
    private static final String ANNOTATIONS = "/META-INF/qelos4j/jackson-annotations.jar";

    private JarLauncher() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Path annotations = Files.createTempFile("qelos-testkit", ".jar");
        annotations.toFile().deleteOnExit();
        try (InputStream nested = JarLauncher.class.getResourceAsStream(ANNOTATIONS)) {
            Files.copy(Objects.requireNonNull(nested, ANNOTATIONS), annotations, StandardCopyOption.REPLACE_EXISTING);
        }
        URL kit = JarLauncher.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {kit, annotations.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Method main = loader.loadClass(CommandLine.class.getName()).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) args);
        }
    }
}
