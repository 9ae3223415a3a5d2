package org.qelos4j.contract;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** The JDK's client, for load, streams and exact bytes. */
final class Clients {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    interface Script {
        void run(int client) throws Exception;
    }

    private Clients() {}

    static HttpRequest.Builder to(App app, String path) {
        return HttpRequest.newBuilder(URI.create(app.url(path))).timeout(Await.PATIENCE);
    }

    static HttpResponse<String> get(App app, String path, String... namesAndValues)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = to(app, path);
        if (namesAndValues.length > 0) {
            request.headers(namesAndValues);
        }
        return HTTP.send(request.build(), BodyHandlers.ofString());
    }

    static List<SetCookie> cookiesOf(HttpResponse<?> response) {
        return SetCookie.parse(response.headers().allValues("Set-Cookie"));
    }

    /** Runs the script on this many threads at once, and fails if any of them does. */
    static void together(int count, Script script) throws InterruptedException {
        List<Callable<Integer>> clients = IntStream.range(0, count)
                .<Callable<Integer>>mapToObj(client -> () -> {
                    script.run(client);
                    return client;
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            for (Future<Integer> client : threads.invokeAll(clients)) {
                client.get();
            }
        } catch (ExecutionException e) {
            throw new AssertionError(String.valueOf(e.getCause()), e);
        } finally {
            threads.shutdownNow();
        }
    }
}
