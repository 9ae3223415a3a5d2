package org.qelos4j.servlet;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Marks the paths that it is mapped to as not the app's, so that {@link QelosFilter} proxies them.
 *
 * <p>Map it to {@code /api/*} if one of the app's servlets takes every path, or if the container has no default servlet
 * and so runs no filter for an unmapped path. Other apps do not need it.
 */
public final class QelosProxyServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    /** Only what the filter did not serve gets here, such as a skipped path. */
    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // Throws, and says why, if the filter is missing.
        QelosFilter.context(request);
        response.sendError(HttpServletResponse.SC_NOT_FOUND);
    }
}
