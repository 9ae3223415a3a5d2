package org.qelos4j.samples.jetty;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.qelos4j.servlet.QelosFilter;

/** Tells anyone, signed in or not, who they are. */
public final class WhoAmIServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Json.write(response, QelosFilter.context(request).identity());
    }
}
