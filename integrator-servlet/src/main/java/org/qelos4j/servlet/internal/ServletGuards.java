package org.qelos4j.servlet.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.qelos4j.spi.Exchange;
import org.qelos4j.spi.Reply;

/** Guards the servlet that a dispatch is going to. */
final class ServletGuards {
    private final Map<String, ServletRules> byServletName = new ConcurrentHashMap<>();

    Optional<Reply.Whole> check(HttpServletRequest request, Exchange exchange) {
        ServletRules rules = rulesOf(request);
        Optional<Reply.Whole> refusal = rules.safeForPreflights() ? Optional.empty() : exchange.checkPreflight();
        for (int i = 0; refusal.isEmpty() && i < rules.guards().size(); i++) {
            ServletRules.Guard guard = rules.guards().get(i);
            if (rules.applies(guard, request.getMethod())) {
                refusal = exchange.check(guard.rule());
            }
        }
        return refusal;
    }

    private ServletRules rulesOf(HttpServletRequest request) {
        HttpServletMapping mapping = request.getDispatcherType() == DispatcherType.INCLUDE
                        && request.getAttribute(RequestDispatcher.INCLUDE_MAPPING)
                                instanceof HttpServletMapping included
                ? included
                : request.getHttpServletMapping();
        String name = mapping == null ? null : mapping.getServletName();
        if (name == null) {
            return ServletRules.UNKNOWN;
        }
        ServletRules known = byServletName.get(name);
        if (known == null) {
            known = ServletRules.of(request.getServletContext(), name);
            byServletName.put(name, known);
        }
        return known;
    }
}
