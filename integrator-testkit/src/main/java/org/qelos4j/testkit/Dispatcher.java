package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import org.qelos4j.testkit.internal.api.Gateway;
import org.qelos4j.testkit.internal.http.Crash;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Refusal;

/** Takes each call through the record, the faults and the gateway. */
record Dispatcher(Gateway gateway, Calls calls, Faults faults, Crashes crashes, boolean keepAlive)
        implements HttpHandler {
    private static final System.Logger LOG = System.getLogger("org.qelos4j.testkit");

    @Override
    public void handle(HttpExchange http) throws IOException {
        Exchange exchange = new Exchange(http);
        if (!keepAlive) {
            exchange.addHeader("Connection", "close");
        }
        exchange.readSmallBody();
        calls.begin(new Call(exchange));
        try {
            serve(exchange);
            exchange.finish();
        } finally {
            calls.end();
        }
    }

    private void serve(Exchange exchange) throws IOException {
        try {
            faults.apply(exchange);
            if (!exchange.answered()) {
                gateway.serve(exchange);
            }
        } catch (Crash crash) {
            String reason = exchange.method() + " " + exchange.path() + " " + crash.getMessage();
            LOG.log(System.Logger.Level.WARNING, reason);
            crashes.add(reason);
            exchange.send(504, reason.getBytes(UTF_8));
        } catch (RuntimeException | AssertionError e) {
            String failure = "FakeQelos failed to serve " + exchange.method() + " " + exchange.path();
            LOG.log(System.Logger.Level.WARNING, failure, e);
            if (exchange.answered()) {
                throw new IOException(failure, e);
            }
            new Refusal(500, failure + ": " + e).reply().sendTo(exchange);
        }
    }
}
