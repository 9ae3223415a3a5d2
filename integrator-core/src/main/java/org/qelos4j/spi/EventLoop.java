package org.qelos4j.spi;

/** Lets the SDK refuse to block a thread of a non-blocking framework. */
public interface EventLoop {
    /** Whether the calling thread must not block. */
    boolean isCurrentThread();

    /** How to get off the event loop in this framework, such as {@code annotate the method with @Blocking}. */
    String advice();
}
