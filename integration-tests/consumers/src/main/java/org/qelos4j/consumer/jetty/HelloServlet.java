package org.qelos4j.consumer.jetty;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;
import org.qelos4j.servlet.QelosFilter;

@RequireUser
public class HelloServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        QelosUser user = QelosFilter.context(request).requireUser();
        response.setContentType("text/plain;charset=utf-8");
        response.getWriter().print("Hello, " + user.username().orElse(user.id()));
    }
}
