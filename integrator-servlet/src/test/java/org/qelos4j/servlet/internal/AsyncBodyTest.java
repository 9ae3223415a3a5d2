package org.qelos4j.servlet.internal;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AsyncBodyTest {
    /** As Tomcat's over HTTP/2, it still holds bytes when it says that all have been read. */
    private static final class Buffered extends ServletInputStream {
        private final ByteArrayInputStream left = new ByteArrayInputStream(new byte[40_000]);

        @Override
        public boolean isFinished() {
            return left.available() == 0;
        }

        @Override
        public boolean isReady() {
            return !isFinished();
        }

        @Override
        public void setReadListener(ReadListener listener) {}

        @Override
        public int read() {
            return left.read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            return left.read(bytes, offset, length);
        }
    }

    @Test
    void aSlowReaderGetsWhatTheContainerStillHoldsAtTheEnd() {
        AsyncBody body = new AsyncBody(new Buffered(), new RequestTasks());
        AtomicInteger received = new AtomicInteger();
        CompletableFuture<Integer> atTheEnd = new CompletableFuture<>();
        body.subscribe(new Flow.Subscriber<ByteBuffer>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                subscription.request(1);
            }

            @Override
            public void onNext(ByteBuffer chunk) {
                received.addAndGet(chunk.remaining());
            }

            @Override
            public void onError(Throwable failure) {
                atTheEnd.completeExceptionally(failure);
            }

            @Override
            public void onComplete() {
                atTheEnd.complete(received.get());
            }
        });

        body.onDataAvailable();
        body.onAllDataRead();
        assertThat(atTheEnd).isNotDone();
        body.request(2);

        assertThat(atTheEnd).isCompletedWithValue(40_000);
    }
}
