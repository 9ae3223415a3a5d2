package org.qelos4j.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The child JVM's only source of names is a pipe that nobody writes to, so a lookup never ends and asks no resolver. */
@DisabledOnOs(OS.WINDOWS)
class StalledLookupTest {
    @Test
    void theDeadlineCoversTheNameLookup(@TempDir Path folder) throws Exception {
        Path hosts = folder.resolve("hosts");
        assertThat(new ProcessBuilder("mkfifo", hosts.toString()).start().waitFor())
                .isZero();
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djdk.net.hosts.file=" + hosts,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Calls.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(child.waitFor(60, TimeUnit.SECONDS))
                    .as("the calls have ended")
                    .isTrue();
            assertThat(child.inputReader().lines())
                    .containsSubsequence("blocking TIMEOUT", "async TIMEOUT", "upload TIMEOUT");
        } finally {
            child.destroyForcibly();
        }
    }

    static final class Calls {
        private Calls() {}

        public static void main(String[] arguments) {
            Transport transport = new Transport(URI.create("http://qelos.example.test"), (call, status, took) -> {});
            Call read = Call.of("GET", "/api/me");
            Call upload = Call.of("POST", "/api/upload").withJson(new byte[1 << 20]);
            print("blocking", CallLimiter.here(() -> transport.open(read, shortWait())));
            print("async", transport.openAsync(read, shortWait(), null, Runnable::run));
            print("upload", transport.openAsync(upload, shortWait(), null, Runnable::run));
        }

        private static Wait shortWait() {
            return new Wait(Deadline.after(Duration.ofMillis(300)));
        }

        private static void print(String name, CompletableFuture<?> call) {
            System.out.println(name + " "
                    + call.handle((any, failure) ->
                                    TransportException.of(failure).kind())
                            .join());
        }
    }
}
