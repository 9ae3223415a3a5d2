package org.qelos4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qelos4j.testkit.internal.http.CallPattern;
import org.qelos4j.testkit.internal.http.Exchange;
import org.qelos4j.testkit.internal.http.Reply;

/**
 * Narrows down the calls that a fault is for, and then puts it in force. It is immutable.
 *
 * <p>Delays and gates add up. Of the other faults a call meets only the oldest that is for it and has turns left, so
 * faults with {@link #times} make a sequence.
 */
public final class FaultBuilder {
    private static final byte[] FILLER = ("\"" + "x".repeat(8189) + "\",").getBytes(UTF_8);

    private final Faults faults;
    private final Predicate<Exchange> selects;
    private final long times;

    FaultBuilder(Faults faults, CallPattern pattern) {
        this(faults, exchange -> exchange.matches(pattern), Long.MAX_VALUE);
    }

    private FaultBuilder(Faults faults, Predicate<Exchange> selects, long times) {
        this.faults = faults;
        this.selects = selects;
        this.times = times;
    }

    /** Keeps to calls that carry this session cookie, access token, refresh token or API token. */
    public FaultBuilder withCredential(String credential) {
        if (credential.isBlank()) {
            throw new IllegalArgumentException("A credential cannot be blank");
        }
        Predicate<Exchange> carries = exchange -> Stream.of("Cookie", "Authorization", "x-api-key")
                .flatMap(name -> exchange.headers(name).stream())
                .anyMatch(value -> value.contains(credential));
        return new FaultBuilder(faults, selects.and(carries), times);
    }

    /** Keeps to the next {@code count} calls. By default a fault lasts until it is cleared. */
    public FaultBuilder times(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A fault happens at least once, but times was: " + count);
        }
        return new FaultBuilder(faults, selects, count);
    }

    /** Waits this long, in real time, before serving each call. */
    public Fault delay(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("A delay cannot be negative, but was: " + duration);
        }
        return add(true, (fault, exchange) -> fault.pause(duration));
    }

    /** Holds calls before they are served, until the gate is released. */
    public Gate hold() {
        return new Gate(add(true, (fault, exchange) -> fault.stall()));
    }

    /** Serves calls, but holds their replies until the gate is released. By then a reply may be out of date. */
    public Gate holdReply() {
        return new Gate(faults.add(new Fault(
                selects,
                times,
                true,
                (fault, exchange) -> exchange.interruptBeforeHeaders(() -> {
                    fault.hit();
                    fault.stall();
                }))));
    }

    /** Answers with this status and no body, in place of serving the call. */
    public Fault respond(int status) {
        return respond(status, Map.of(), "");
    }

    /** Answers with this status and body, in place of serving the call. The body is labelled as JSON, valid or not. */
    public Fault respond(int status, String body) {
        return respond(status, Map.of("Content-Type", Reply.JSON), body);
    }

    /** Answers with this status, these headers and this body, in place of serving the call. */
    public Fault respond(int status, Map<String, String> headers, String body) {
        FakeExchange.checkStatus(status);
        Map<String, String> fixed = Map.copyOf(headers);
        return add(false, (fault, exchange) -> {
            fixed.forEach(exchange::addHeader);
            exchange.send(status, body.getBytes(UTF_8));
        });
    }

    /** Closes the connection without serving the call. Mind that the JDK's client tries a dropped GET once more. */
    public Fault drop() {
        return add(false, (fault, exchange) -> breakConnection());
    }

    /** Sends nothing until the fault is cleared, and then serves the call. */
    public Fault stall() {
        return add(false, (fault, exchange) -> fault.stall());
    }

    /** Serves the call, but sends only the headers and part of the body until the fault is cleared. */
    public Fault stallInBody() {
        return add(false, (fault, exchange) -> exchange.interruptInsideBody(fault::stall));
    }

    /** Serves the call, but closes the connection after the headers and part of the body. */
    public Fault breakInBody() {
        return add(false, (fault, exchange) -> exchange.interruptInsideBody(FaultBuilder::breakConnection));
    }

    /** Answers 200 with JSON that goes on until the client leaves or the fault is cleared. */
    public Fault endlessBody() {
        return add(false, (fault, exchange) -> {
            exchange.discardBody();
            exchange.addHeader("Content-Type", Reply.JSON);
            OutputStream body = exchange.start(200, Exchange.UNKNOWN_LENGTH);
            body.write("{\"endless\":[".getBytes(UTF_8));
            while (!fault.isCleared() && !exchange.method().equals("HEAD")) {
                body.write(FILLER);
            }
            breakConnection();
        });
    }

    private Fault add(boolean onlyWaits, Fault.Effect effect) {
        return faults.add(new Fault(selects, times, onlyWaits, (fault, exchange) -> {
            fault.hit();
            effect.apply(fault, exchange);
        }));
    }

    private static void breakConnection() throws IOException {
        throw new IOException("The connection was broken on purpose");
    }
}
