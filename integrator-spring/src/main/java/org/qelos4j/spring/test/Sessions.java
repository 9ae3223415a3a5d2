package org.qelos4j.spring.test;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.Cookie;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.qelos4j.QelosIntegrator;
import org.qelos4j.spring.internal.config.StandInConfiguration;
import org.qelos4j.testkit.FakeQelos;
import org.springframework.http.HttpHeaders;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.web.context.support.WebApplicationContextUtils;

/** Puts the stand-in's session cookies on mock requests. */
final class Sessions {
    /** The user of the test that runs on this thread. */
    static final ThreadLocal<RequestPostProcessor> DEFAULT_USER = new ThreadLocal<>();

    /** The attribute of a standalone set-up's servlet context that holds its integrator. */
    static final String INTEGRATOR = Sessions.class.getName() + ".integrator";

    private static final String PREFIX = "qlt_";

    private Sessions() {}

    /** MockMvc runs this before the request's own post-processors, which can therefore replace the user. */
    static MockHttpServletRequest applyDefaultUser(MockHttpServletRequest request) {
        RequestPostProcessor user = DEFAULT_USER.get();
        boolean hasOwn = request.getHeader(HttpHeaders.AUTHORIZATION) != null
                || request.getHeader("x-api-key") != null
                || pairs(request).anyMatch(pair -> pair.startsWith(PREFIX));
        return user == null || hasOwn ? request : user.postProcessRequest(request);
    }

    static FakeQelos standInFor(MockHttpServletRequest request) {
        ServletContext app = request.getServletContext();
        if (app.getAttribute(INTEGRATOR) instanceof QelosIntegrator standalone) {
            return StandInConfiguration.of(standalone);
        }
        return StandInConfiguration.of(
                MockMvcSetup.integratorIn(WebApplicationContextUtils.getRequiredWebApplicationContext(app)));
    }

    /** Replaces the request's session with these, each given as {@code name=value}, and keeps its other cookies. */
    static MockHttpServletRequest replace(MockHttpServletRequest request, String... sessions) {
        // A mock request holds its cookies twice, and a test may have set only the header.
        List<String> header = new ArrayList<>(
                pairs(request).filter(pair -> !pair.startsWith(PREFIX)).toList());
        Cookie[] before = request.getCookies();
        List<Cookie> cookies = new ArrayList<>(before == null ? List.of() : List.of(before));
        cookies.removeIf(cookie -> cookie.getName().startsWith(PREFIX));
        for (String session : sessions) {
            String[] parts = session.split("=", 2);
            header.add(session);
            cookies.add(new Cookie(parts[0], parts[1]));
        }
        request.setCookies(cookies.toArray(Cookie[]::new));
        request.removeHeader(HttpHeaders.COOKIE);
        if (!header.isEmpty()) {
            request.addHeader(HttpHeaders.COOKIE, String.join("; ", header));
        }
        return request;
    }

    private static Stream<String> pairs(MockHttpServletRequest request) {
        return Collections.list(request.getHeaders(HttpHeaders.COOKIE)).stream()
                .flatMap(line -> Stream.of(line.split(";", -1)))
                .map(String::strip)
                .filter(pair -> !pair.isEmpty());
    }
}
