package org.qelos4j.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One kind of request to one contender, and its requests a second in each round. */
final class Load {
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s*([\\d.]+)");
    private static final int CONNECTIONS = 32;
    private static final int WARM_UP_CONNECTIONS = 2;

    final String name;
    final List<Double> rates = new ArrayList<>();
    private final String path;
    private final List<String> options;
    private String app = "";

    Load(String name, String path, String header) {
        this(name, path, List.of("-H", header));
    }

    private Load(String name, String path, List<String> options) {
        this.name = name;
        this.path = path;
        this.options = options;
    }

    /** The script gives each request. */
    static Load scripted(String name, Path script) {
        return new Load(name, "/", List.of("-s", script.toString()));
    }

    Load at(App contender) {
        return at(contender.url(""));
    }

    Load at(String url) {
        app = url;
        return this;
    }

    String app() {
        return app;
    }

    /** Under full load the JVM's compiler is one of dozens of busy threads, and takes minutes to finish. */
    void warmUp(int seconds) throws IOException {
        run(seconds, WARM_UP_CONNECTIONS);
    }

    double run(int seconds) throws IOException {
        return run(seconds, CONNECTIONS);
    }

    /** Fails unless every reply was a success. */
    private double run(int seconds, int connections) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("wrk", "-t1", "-c" + connections, "-d" + seconds + "s", "--timeout", "30s"));
        command.addAll(options);
        command.add(app + path);
        Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
        String report = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        Matcher rate = RATE.matcher(report);
        if (!rate.find() || report.contains("Non-2xx") || report.contains("Socket errors")) {
            throw new IllegalStateException(name + " had errors:\n" + report);
        }
        return Double.parseDouble(rate.group(1));
    }
}
