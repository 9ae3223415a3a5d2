package org.qelos4j.testkit;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** Runs a stand-in until the process is stopped. */
final class CommandLine {
    private static final int DEFAULT_PORT = 8090;
    private static final String USAGE = """
            Usage: java -jar integrator-testkit.jar [--port NUMBER] [--blueprints FOLDER]

              --port         the port on 127.0.0.1, or 0 for a free one (default: %d)
              --blueprints   a folder of *.blueprint.json files (default: blueprints, if it exists)\
            """.formatted(DEFAULT_PORT);

    private CommandLine() {}

    public static void main(String[] args) throws InterruptedException {
        List<String> arguments = List.of(args);
        if (arguments.contains("--help") || arguments.contains("-h")) {
            System.out.println(USAGE);
            return;
        }
        try {
            DevStandIn standIn = start(arguments);
            Runtime.getRuntime().addShutdownHook(new Thread(standIn::close));
            System.out.println(standIn.notice());
            System.out.println("Set qelos.app-url=" + standIn.url() + " in your app. Ctrl+C stops the stand-in.");
        } catch (IllegalArgumentException | UncheckedIOException e) {
            System.err.println(e.getMessage() + "\n\n" + USAGE);
            System.exit(2);
        }
        new CountDownLatch(1).await();
    }

    static DevStandIn start(List<String> arguments) {
        int port = DEFAULT_PORT;
        Path folder = null;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String[] option = rest.next().split("=", 2);
            switch (option[0]) {
                case "--port" -> port = port(value(option, rest));
                case "--blueprints" -> folder = Path.of(value(option, rest));
                default -> throw new IllegalArgumentException("There is no option " + option[0]);
            }
        }
        return DevStandIn.start(
                port, folder == null ? DevStandIn.projectFiles(Path.of("")) : DevStandIn.filesIn(folder));
    }

    private static String value(String[] option, Iterator<String> rest) {
        String value = option.length == 2 ? option[1] : rest.hasNext() ? rest.next() : "";
        if (value.isBlank()) {
            throw new IllegalArgumentException(option[0] + " needs a value");
        }
        return value;
    }

    private static int port(String text) {
        if (!text.matches("\\d{1,5}")) {
            throw new IllegalArgumentException("A port is from 0 to 65535, but was: " + text);
        }
        return Integer.parseInt(text);
    }
}
