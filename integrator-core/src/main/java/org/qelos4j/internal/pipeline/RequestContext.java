package org.qelos4j.internal.pipeline;

import java.util.Optional;
import org.qelos4j.QelosContext;
import org.qelos4j.internal.request.ParsedRequest;
import org.qelos4j.internal.role.Confirmable;
import org.qelos4j.internal.session.RequestSession;
import org.qelos4j.model.QelosIdentity;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.TokenPair;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosSdk;
import org.qelos4j.sdk.QelosUnavailableException;

/** An app's view of one request. */
final class RequestContext implements QelosContext, Confirmable {
    private final Pipeline pipeline;
    private final ParsedRequest request;
    private final RequestSession session;

    RequestContext(Pipeline pipeline, ParsedRequest request, RequestSession session) {
        this.pipeline = pipeline;
        this.request = request;
        this.session = session;
    }

    @Override
    public QelosIdentity identity() {
        return session.identity();
    }

    @Override
    public QelosUser requireUser() {
        request.markGuarded();
        return QelosContext.super.requireUser();
    }

    @Override
    public Workspace requireWorkspace() {
        confirm();
        return QelosContext.super.requireWorkspace();
    }

    @Override
    public void confirm() {
        if (!pipeline.confirmations.confirmNow(request, session)) {
            throw new QelosUnavailableException(0, "Qelos has not confirmed the user's workspace", null);
        }
    }

    @Override
    public QelosSdk sdk() {
        return pipeline.sdkFor(session);
    }

    @Override
    public Optional<TokenPair> tokens() {
        return session.tokens();
    }

    @Override
    public String toString() {
        return "QelosContext[" + identity() + "]";
    }
}
