package org.qelos4j.samples.jetty;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.qelos4j.RequireUser;
import org.qelos4j.servlet.QelosFilter;

/** Open to anyone who is signed in. */
@RequireUser
public final class PrivateServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Json.write(response, QelosFilter.context(request).requireUser());
    }
}
