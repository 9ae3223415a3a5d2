package org.qelos4j.sdk;

/** Chats with agents, without blocking. */
public interface AsyncAi {}
