package org.qelos4j.strays.off;

import jakarta.servlet.http.HttpServlet;
import jakarta.websocket.server.ServerEndpoint;
import org.qelos4j.RequireUser;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Service;

/** Guarded classes that are no beans, and rightly so. */
public class SwitchedOff {
    @Bean
    Runnable job() {
        return new Job();
    }

    @RequireUser
    static class Job implements Runnable {
        @Override
        public void run() {}
    }

    @Service
    static class OfAnotherProfile {
        @RequireUser
        void run() {}
    }

    @RequireUser
    static class Page extends HttpServlet {
        private static final long serialVersionUID = 1L;
    }

    @RequireUser
    @ServerEndpoint("/socket")
    static class Socket {}
}
