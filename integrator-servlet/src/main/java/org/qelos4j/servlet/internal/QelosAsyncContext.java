package org.qelos4j.servlet.internal;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Keeps the user, the current context and the cookies with a request that has gone async. */
record QelosAsyncContext(
        AsyncContext delegate,
        ServletRequest request,
        ServletResponse response,
        CookieResponse cookies,
        ServletExchange exchange)
        implements AsyncContext, AsyncListener {

    @Override
    public void onComplete(AsyncEvent event) {
        exchange.end();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        cookies.beforeCommit();
    }

    @Override
    public void onError(AsyncEvent event) {
        cookies.beforeCommit();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
        // UserRequest.startAsync adds a new listener for the next cycle.
    }

    @Override
    public void start(Runnable task) {
        delegate.start(exchange.core().context().wrap(() -> runAndAnswerFailure(task)));
    }

    private void runAndAnswerFailure(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException failure) {
            try {
                if (!exchange.answer(failure, cookies)) {
                    throw failure;
                }
            } catch (IOException clientLeft) {
                throw new UncheckedIOException(clientLeft);
            }
            delegate.complete();
        }
    }

    @Override
    public void complete() {
        cookies.beforeCommit();
        delegate.complete();
    }

    @Override
    public void dispatch() {
        delegate.dispatch();
    }

    @Override
    public void dispatch(String path) {
        delegate.dispatch(path);
    }

    @Override
    public void dispatch(ServletContext context, String path) {
        delegate.dispatch(context, path);
    }

    @Override
    public ServletRequest getRequest() {
        // Called for its IllegalStateException after the request has ended, which apps rely on.
        delegate.getRequest();
        return request;
    }

    @Override
    public ServletResponse getResponse() {
        delegate.getResponse();
        return response;
    }

    @Override
    public boolean hasOriginalRequestAndResponse() {
        return delegate.hasOriginalRequestAndResponse();
    }

    @Override
    public void addListener(AsyncListener listener) {
        delegate.addListener(listener);
    }

    @Override
    public void addListener(AsyncListener listener, ServletRequest request, ServletResponse response) {
        delegate.addListener(listener, request, response);
    }

    @Override
    public <T extends AsyncListener> T createListener(Class<T> type) throws ServletException {
        return delegate.createListener(type);
    }

    @Override
    public void setTimeout(long timeout) {
        delegate.setTimeout(timeout);
    }

    @Override
    public long getTimeout() {
        return delegate.getTimeout();
    }
}
