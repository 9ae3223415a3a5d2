package org.qelos4j.spring.internal.socket;

import org.jspecify.annotations.Nullable;
import org.qelos4j.QelosContext;
import org.qelos4j.spi.CurrentContext;
import org.springframework.messaging.Message;
import org.springframework.messaging.MessageChannel;
import org.springframework.messaging.MessageHandler;
import org.springframework.messaging.support.ExecutorChannelInterceptor;

/** Makes the handshake's context the current one while a message is handled, which is what a guard checks. */
final class MessageContext implements ExecutorChannelInterceptor {
    /** A channel with no executor handles a message on the sender's thread, which may be handling another. */
    private record Replaced(
            @Nullable QelosContext context, @Nullable Replaced earlier) {}

    private static final ThreadLocal<Replaced> REPLACED = new ThreadLocal<>();

    @Override
    public Message<?> beforeHandle(Message<?> message, MessageChannel channel, MessageHandler handler) {
        REPLACED.set(new Replaced(CurrentContext.swap(HandshakeContext.of(message)), REPLACED.get()));
        return message;
    }

    @Override
    public void afterMessageHandled(
            Message<?> message, MessageChannel channel, MessageHandler handler, @Nullable Exception failure) {
        Replaced replaced = REPLACED.get();
        CurrentContext.swap(replaced.context());
        if (replaced.earlier() == null) {
            REPLACED.remove();
        } else {
            REPLACED.set(replaced.earlier());
        }
    }
}
