package org.qelos4j.servlet.internal.rest;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qelos4j.sdk.QelosException;
import org.qelos4j.servlet.internal.ServletExchange;

/** Answers the SDK exceptions that a resource did not catch. The runtime would make each a 500 before the filter saw it. */
public final class SdkExceptionMapper implements ExceptionMapper<QelosException> {
    @Context
    private @Nullable HttpServletRequest request;

    @Override
    public Response toResponse(QelosException failure) {
        return Optional.ofNullable(request)
                .map(ServletExchange::of)
                .flatMap(exchange -> exchange.core().replyTo(failure))
                .map(Responses::of)
                .orElseThrow(() -> failure);
    }
}
