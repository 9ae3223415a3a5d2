package org.qelos4j.servlet;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Server;

final class LoopbackJetty {
    private LoopbackJetty() {}

    static ContainerCases.Running start(Handler handler) throws Exception {
        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        server.setHandler(handler);
        server.start();
        return new ContainerCases.Running(server.getURI().getPort(), server::stop);
    }
}
