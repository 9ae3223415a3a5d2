package org.qelos4j.spi;

/** What an adapter does with a request. Either way, it calls {@link Exchange#writeCookies} on the response. */
public sealed interface Outcome {
    Exchange exchange();

    /** Pass the request on to the app. */
    record Proceed(Exchange exchange) implements Outcome {}

    /** Send this reply in place of the app's. */
    record Respond(Exchange exchange, Reply reply) implements Outcome {}
}
