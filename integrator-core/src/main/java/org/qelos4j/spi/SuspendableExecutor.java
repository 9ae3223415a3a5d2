package org.qelos4j.spi;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;

/**
 * A request's executor that runs on a server's thread at first, and would rather give that thread back than wait on it.
 * Pass one to {@link RequestPipeline#handle} for a request that {@link RequestPipeline#mayProxy may be proxied}.
 */
public interface SuspendableExecutor extends Executor {
    /** The call to Qelos that the request waits for. Any thread may use it. */
    interface ProxiedCall {
        /** Gives up on the reply's headers, for a client that has left. */
        void cancel();

        /** Runs the task on this executor after the delay, unless it is cancelled or the integrator has closed. */
        Future<?> after(Duration delay, Runnable task);
    }

    /** Says that the request is being proxied. The app's resolver and refresh handler have run, if they had to. */
    void maySuspend(ProxiedCall call);
}
