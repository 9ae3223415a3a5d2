package org.qelos4j.servlet.internal;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;

/** What the app's filters have put round the container's request and response. */
final class Wrappers {
    /** Ours and those of Spring Security and Spring Session only watch for the moment to add their headers. */
    private static final ClassValue<Boolean> TAKES_BODY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> wrapper) {
            try {
                String owner =
                        wrapper.getMethod("getOutputStream").getDeclaringClass().getName();
                return !owner.equals(ServletResponseWrapper.class.getName())
                        && !owner.endsWith(".OnCommittedResponseWrapper")
                        && !owner.startsWith("org.qelos4j.spring.internal.");
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private Wrappers() {}

    static ServletRequest original(ServletRequest request) {
        return request instanceof ServletRequestWrapper wrapper ? original(wrapper.getRequest()) : request;
    }

    static HttpServletResponse original(ServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper
                ? original(wrapper.getResponse())
                : (HttpServletResponse) response;
    }

    /** Whether a filter reads or changes the response's body, which it may do only until it returns. */
    static boolean takeBodyOf(ServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper
                && (TAKES_BODY.get(wrapper.getClass()) || takeBodyOf(wrapper.getResponse()));
    }
}
