package org.qelos4j.samples.jetty;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.qelos4j.RequireUser;
import org.qelos4j.servlet.QelosFilter;

/** Open to the tenant's admins, and not to a workspace's. */
@RequireUser(roles = "admin")
public final class AdminServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Json.write(response, QelosFilter.context(request).requireUser());
    }
}
