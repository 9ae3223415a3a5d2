package org.qelos4j.sdk;

/** Chats with agents. */
public interface Ai {}
