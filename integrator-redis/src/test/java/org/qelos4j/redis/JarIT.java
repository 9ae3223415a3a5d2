package org.qelos4j.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.qelos4j.redis.internal.RedisProvider;

class JarIT {
    @Test
    void holdsNothingThatAHostCouldFindButItsProviderAndLicences() throws Exception {
        File file = new File(RedisProvider.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (JarFile jar = new JarFile(file)) {
            assertThat(jar.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(JarEntry::getName)
                            .filter(name -> !name.startsWith("org/qelos4j/redis/internal/")))
                    .containsExactlyInAnyOrder(
                            "META-INF/MANIFEST.MF",
                            "META-INF/Bundled-LICENSES",
                            "META-INF/Bundled-NOTICE",
                            "META-INF/services/org.qelos4j.spi.SharedStore$Provider");
            assertThat(new String(
                            jar.getInputStream(jar.getEntry("META-INF/Bundled-LICENSES"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains("MIT License", "Apache License");
        }
    }
}
