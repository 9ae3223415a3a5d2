package org.qelos4j.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One kind of request to one contender, and its requests a second in each round. */
final class Load {
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s*([\\d.]+)");
    private static final int CONNECTIONS = 32;

    final String name;
    final List<Double> rates = new ArrayList<>();
    private final String path;
    private final String header;
    private String app = "";

    Load(String name, String path, String header) {
        this.name = name;
        this.path = path;
        this.header = header;
    }

    Load at(App contender) {
        app = contender.url("");
        return this;
    }

    String app() {
        return app;
    }

    /** Fails unless every reply was a success. */
    double run(int seconds) throws IOException {
        Process wrk = new ProcessBuilder(
                        "wrk",
                        "-t1",
                        "-c" + CONNECTIONS,
                        "-d" + seconds + "s",
                        "--timeout",
                        "30s",
                        "-H",
                        header,
                        app + path)
                .redirectErrorStream(true)
                .start();
        String report = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        Matcher rate = RATE.matcher(report);
        if (!rate.find() || report.contains("Non-2xx") || report.contains("Socket errors")) {
            throw new IllegalStateException(name + " had errors:\n" + report);
        }
        return Double.parseDouble(rate.group(1));
    }
}
