package org.qelos4j.quarkus.internal.rest;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.Optional;
import org.qelos4j.quarkus.internal.http.Exchanges;
import org.qelos4j.sdk.QelosException;

/** Answers the SDK exceptions that a resource did not catch. */
@Singleton
public class QelosExceptionMapper implements ExceptionMapper<QelosException> {
    private final CurrentVertxRequest request;

    QelosExceptionMapper(CurrentVertxRequest request) {
        this.request = request;
    }

    @Override
    public Response toResponse(QelosException failure) {
        return Optional.ofNullable(Exchanges.of(request.getCurrent()))
                .flatMap(exchange -> exchange.replyTo(failure))
                .map(Responses::of)
                .orElseThrow(() -> failure);
    }
}
