package org.qelos4j.servlet;

import org.eclipse.jetty.ee10.servlet.ErrorPageErrorHandler;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;

class JettyTest extends ContainerCases {
    @Override
    Running start(TestApp app) throws Exception {
        ServletContextHandler context = new ServletContextHandler(TestApp.CONTEXT_PATH);
        context.addServletContainerInitializer((classes, servletContext) -> app.install(servletContext));
        ErrorPageErrorHandler errors = new ErrorPageErrorHandler();
        errors.addErrorPage(TestApp.STATUS_WITH_PAGE, TestApp.ERROR_PAGE);
        context.setErrorHandler(errors);
        return LoopbackJetty.start(context);
    }
}
