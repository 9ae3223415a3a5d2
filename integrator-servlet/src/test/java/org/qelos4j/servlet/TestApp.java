package org.qelos4j.servlet;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.qelos4j.QelosContext;
import org.qelos4j.RequireUser;
import org.qelos4j.model.QelosUser;

/** The app that both containers run, under {@code /shop}. It uses the standard API alone. */
final class TestApp {
    static final String CONTEXT_PATH = "/shop";
    static final String ERROR_PAGE = "/error";
    static final int STATUS_WITH_PAGE = 409;

    /** Contexts that were still on a thread after the filter had returned. */
    final List<QelosContext> leftBehind = new CopyOnWriteArrayList<>();

    private final String qelosUrl;
    private volatile AsyncContext abandoned;

    TestApp(String qelosUrl) {
        this.qelosUrl = qelosUrl;
    }

    private interface Handler {
        void handle(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException;
    }

    void install(ServletContext app) {
        map(app.addFilter("earlier", earlierFilter()));
        // As web.xml does it.
        FilterRegistration.Dynamic qelos = app.addFilter("qelos", QelosFilter.class);
        qelos.setInitParameter("qelos.app-url", qelosUrl);
        qelos.setInitParameter("timeout.identity", "15s");
        qelos.setInitParameter("auth-path", "/auth");
        qelos.setInitParameter("routes.protected", "/private");
        map(qelos);

        add(app, "/api/*", new QelosProxyServlet());
        add(app, "/admin", new AdminServlet());
        add(app, "/any-method", new AnyMethodServlet());
        add(app, "/notes", new NotesServlet());
        for (String path : List.of("/who", "/private/*", "/api/own", ERROR_PAGE)) {
            handle(app, path, (request, response) -> response.getWriter().print(describe(request)));
        }
        handle(
                app,
                "/forward",
                (request, response) ->
                        request.getRequestDispatcher(request.getParameter("to")).forward(request, response));
        handle(
                app,
                "/include",
                (request, response) -> request.getRequestDispatcher("/admin").include(request, response));
        handle(app, "/large", (request, response) -> response.getWriter().print("x".repeat(40_000)));
        handle(app, "/private/cached", (request, response) -> response.addHeader("Cache-Control", "max-age=60"));
        handle(app, "/private/reset", (request, response) -> {
            response.reset();
            response.flushBuffer();
        });
        handle(app, "/dispatch", (request, response) -> request.startAsync().dispatch("/who"));
        handle(app, "/end/*", TestApp::rotateAndEnd);
        handle(app, "/async/*", TestApp::async);
        handle(app, "/logout", (request, response) -> {
            request.logout();
            response.getWriter().print(request.getRemoteUser());
        });
        handle(app, "/abandoned", (request, response) -> {
            abandoned = request.startAsync();
            abandoned.setTimeout(1);
        });
        handle(app, "/finish-abandoned", (request, response) -> {
            try {
                abandoned.complete();
            } catch (IllegalStateException longOver) {
                response.getWriter().print("too late");
            }
        });
        handle(app, "/sign-out-meanwhile", (request, response) -> signOutMeanwhile(request));
        handle(app, "/failing", (request, response) -> {
            response.setContentType("text/html");
            response.getWriter().print("half a page");
            QelosFilter.context(request).requireUser();
            QelosFilter.context(request).sdk().entities("products").remove("all");
        });
    }

    private Filter earlierFilter() {
        return (request, response, chain) -> {
            ((HttpServletResponse) response).setHeader("Access-Control-Allow-Origin", "https://friend.test");
            if (((HttpServletRequest) request).getHeader("X-Read-Parameters") != null) {
                request.getParameterMap();
            }
            try {
                chain.doFilter(request, response);
            } finally {
                if (request.getDispatcherType() == DispatcherType.REQUEST) {
                    QelosContext.currentIfAny().ifPresent(leftBehind::add);
                }
            }
        };
    }

    private static String describe(HttpServletRequest request) {
        return String.join(
                " ",
                request.getRemoteUser(),
                request.getUserPrincipal() == null
                        ? null
                        : request.getUserPrincipal().getName(),
                QelosContext.current().user().map(QelosUser::id).orElse(null),
                "editor=" + request.isUserInRole("editor"),
                "admin=" + request.isUserInRole("admin"),
                "workspace:admin=" + request.isUserInRole("workspace:admin"));
    }

    /** As another tab would, while this request is in its handler. */
    private static void signOutMeanwhile(HttpServletRequest request) {
        URI logout = URI.create(request.getRequestURL().toString()).resolve("auth/logout");
        HttpClient.newHttpClient()
                .sendAsync(
                        HttpRequest.newBuilder(logout)
                                .header("Cookie", request.getHeader("Cookie"))
                                .POST(HttpRequest.BodyPublishers.noBody())
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .join();
    }

    /** Qelos answers this call with a new session cookie. */
    private static void rotate() {
        QelosContext context = QelosContext.current();
        context.sdk().workspaces().activate(context.requireWorkspace().id());
    }

    private static void rotateAndEnd(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        String how = request.getPathInfo().substring(1);
        if (how.equals("late")) {
            response.getWriter().print("written first");
        }
        rotate();
        switch (how) {
            case "redirect" -> response.sendRedirect("/elsewhere");
            case "error" -> response.sendError(403);
            case "error-page" -> response.sendError(STATUS_WITH_PAGE);
            case "exception" -> throw new IllegalStateException("a bug in the app");
            case "flush" -> response.flushBuffer();
            case "overflow" -> response.getOutputStream().write(new byte[200_000]);
            case "include" -> request.getRequestDispatcher("/large").include(request, response);
            case "close" -> response.getWriter().close();
            case "reset" -> {
                response.getWriter().print("taken back");
                response.reset();
            }
            case "own-cookie" -> {
                response.setHeader("Set-Cookie", "theme=dark");
                response.setHeader("Cache-Control", "public, max-age=600");
            }
            default -> {}
        }
    }

    private static void async(HttpServletRequest request, HttpServletResponse response) {
        String how = request.getPathInfo().substring(1);
        AsyncContext async = request.startAsync();
        async.start(() -> {
            rotate();
            if (how.equals("failing")) {
                QelosContext.current().sdk().entities("products").remove("all");
            }
            try {
                if (how.equals("writing")) {
                    async.getResponse().getWriter().print(describe((HttpServletRequest) async.getRequest()));
                    async.getResponse().flushBuffer();
                }
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
            async.complete();
        });
    }

    private static void map(FilterRegistration.Dynamic filter) {
        filter.setAsyncSupported(true);
        filter.addMappingForUrlPatterns(EnumSet.allOf(DispatcherType.class), true, "/*");
    }

    private static void handle(ServletContext app, String path, Handler handler) {
        add(app, path, new HttpServlet() {
            @Override
            protected void service(HttpServletRequest request, HttpServletResponse response)
                    throws IOException, ServletException {
                handler.handle(request, response);
            }
        });
    }

    private static void add(ServletContext app, String path, Servlet servlet) {
        ServletRegistration.Dynamic registration = app.addServlet(path, servlet);
        registration.setAsyncSupported(true);
        registration.addMapping(path);
    }

    @RequireUser(roles = "admin")
    static class AdminServlet extends HttpServlet {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            QelosUser user = QelosFilter.context(request).requireUser();
            response.setContentType("text/plain");
            response.getWriter().print("Hello, " + user.id());
        }
    }

    @RequireUser
    static class AnyMethodServlet extends HttpServlet {
        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response) {}
    }

    static class NotesServlet extends HttpServlet {
        @Override
        @RequireUser
        protected void doGet(HttpServletRequest request, HttpServletResponse response) {}

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) {}
    }
}
