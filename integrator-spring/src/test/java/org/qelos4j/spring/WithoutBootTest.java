package org.qelos4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.spring.Browser.as;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qelos4j.testkit.FakeQelos;
import org.qelos4j.testkit.FakeUser;
import org.springframework.util.StringUtils;

class WithoutBootTest {
    @Test
    void enableQelosNeedsNeitherBootNorSecurityNorMicrometer(@TempDir Path home) throws Exception {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (FakeQelos qelos = FakeQelos.start();
                URLClassLoader bare = new URLClassLoader(bareClassPath(), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(bare);
            try (AutoCloseable app = (AutoCloseable) bare.loadClass(PlainApp.class.getName())
                    .getConstructor(Path.class, String.class)
                    .newInstance(home, qelos.url())) {
                check(new Browser((Integer) ((Callable<?>) app).call()), qelos.addUser("ada@example.test"));
            }
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    private static void check(Browser browser, FakeUser ada) {
        assertThat(browser.get("/api/own").status()).isEqualTo(401);
        assertThat(browser.get("/api/own", as(ada)).body()).isEqualTo(ada.id());
        assertThat(browser.send("POST", "/api/own", "").status()).isEqualTo(405);
        assertThat(browser.get("/api/me", as(ada), "Origin: " + MvcApp.PARTNER).body())
                .contains(ada.username());

        assertThat(browser.get("/some/page").body()).isEqualTo("page");
        assertThat(browser.get("/auth/session", as(ada)).body()).contains(ada.id());
        assertThat(browser.send("POST", "/auth/logout", "{}", Browser.JSON, as(ada))
                        .cookies())
                .isNotEmpty();

        assertThat(browser.get("/forgot/some/page").text()).startsWith("500").contains("DelegatingFilterProxy");
    }

    private static URL[] bareClassPath() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry :
                StringUtils.tokenizeToStringArray(System.getProperty("java.class.path"), File.pathSeparator)) {
            Path path = Path.of(entry);
            if (!path.getFileName().toString().matches("(spring-boot|spring-security|micrometer-core).*\\.jar")) {
                urls.add(path.toUri().toURL());
            }
        }
        return urls.toArray(URL[]::new);
    }
}
