package org.qelos4j.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.qelos4j.servlet.internal.ServletExchange;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.access.AccessDeniedHandlerImpl;

/** Gives a Qelos user whom Spring Security denies the same 403 as any other guard. */
final class QelosAccessDeniedHandler implements AccessDeniedHandler {
    private final AccessDeniedHandler standard = new AccessDeniedHandlerImpl();
    private final SecurityContextHolderStrategy holder;

    QelosAccessDeniedHandler(SecurityContextHolderStrategy holder) {
        this.holder = holder;
    }

    boolean isQelosUser() {
        return holder.getContext().getAuthentication() instanceof QelosAuthentication;
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException denied)
            throws IOException, ServletException {
        // Spring skips the matcher of a chain's only handler.
        if (!isQelosUser() || response.isCommitted()) {
            standard.handle(request, response, denied);
        } else if (request.getDispatcherType() != DispatcherType.ERROR) {
            ServletExchange exchange = PipelineFilter.exchangeOf(request);
            exchange.replace(exchange.core().deny(), response);
        }
    }
}
