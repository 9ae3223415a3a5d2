package org.qelos4j.spring.internal.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.qelos4j.servlet.internal.ServletExchange;
import org.qelos4j.spring.internal.flow.RequestFlow;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.access.AccessDeniedHandlerImpl;

/** Gives a Qelos user whom Spring Security denies the same 403 as any other guard. */
public final class QelosAccessDeniedHandler implements AccessDeniedHandler {
    private final AccessDeniedHandler standard = new AccessDeniedHandlerImpl();
    private final SecurityContextHolderStrategy holder;

    public QelosAccessDeniedHandler(SecurityContextHolderStrategy holder) {
        this.holder = holder;
    }

    public boolean isQelosUser() {
        return holder.getContext().getAuthentication() instanceof QelosAuthentication;
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException denied)
            throws IOException, ServletException {
        // Checked again, as defaultAccessDeniedHandlerFor ignores the matcher when a chain has only one handler.
        if (!isQelosUser() || response.isCommitted()) {
            standard.handle(request, response, denied);
        } else {
            deny(request, response);
        }
    }

    /** Sends core's refusal. If only the error page is denied, the error keeps its own status. */
    static void deny(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getDispatcherType() != DispatcherType.ERROR) {
            ServletExchange exchange = RequestFlow.exchangeOf(request);
            exchange.replace(exchange.core().deny(), response);
        }
    }
}
