package org.qelos4j.micronaut.internal.http;

import io.micronaut.context.annotation.Secondary;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.spi.Exchange;

/** Answers an SDK exception that no {@code @Error} route or handler of the app's takes. */
@Singleton
@Secondary
final class QelosExceptionHandler implements ExceptionHandler<QelosException, HttpResponse<String>> {
    @Override
    @SuppressWarnings("rawtypes") // as the interface declares it
    public HttpResponse<String> handle(HttpRequest request, QelosException failure) {
        Exchange exchange = RequestState.exchangeOf(request);
        if (exchange == null) {
            throw failure;
        }
        return Responses.of(exchange.replyTo(failure).orElseThrow(() -> failure));
    }
}
