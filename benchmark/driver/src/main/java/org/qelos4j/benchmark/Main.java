package org.qelos4j.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named parts, or all of them, from the benchmark's folder. */
public final class Main {
    private interface Part {
        void run(Backend backend) throws Exception;
    }

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("core", backend -> CacheHit.measure());
        for (Framework framework : Framework.values()) {
            parts.put(framework.folder(), backend -> Throughput.overNoFilter(backend, framework));
        }
        parts.put("redis", Throughput::withRedis);
        parts.put("crowd", Crowd::measure);
        parts.put("misses", Misses::measure);
        parts.put("spring-security", Throughput::againstSpringSecurity);
        parts.put("proxy", Throughput::againstProxyServlet);
        parts.put("streams", Streams::measure);
        parts.put("first-sight", Sessions::firstSight);
        parts.put("sessions", Sessions::footprint);

        List<String> chosen = List.copyOf(arguments.length == 0 ? parts.keySet() : List.of(arguments));
        if (!parts.keySet().containsAll(chosen)) {
            System.err.println("The parts are " + String.join(", ", parts.keySet()));
            System.exit(2);
        }
        System.out.printf(
                "Java %s, %d cores. Each figure is a median, with its lower and upper quartiles.%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (Map.Entry<String, Part> part : parts.entrySet()) {
            if (chosen.contains(part.getKey())) {
                System.out.printf("%n%s%n", part.getKey());
                try (Backend backend = new Backend()) {
                    part.getValue().run(backend);
                }
            }
        }
    }
}
