package org.qelos4j.sdk;

/** Who serves an agent's model. Qelos streams each in its own way, and does not say which it is. */
public enum AiProvider {
    /** OpenAI itself: a source with no {@code apiUrl}, or with one under {@code openai.com}. */
    OPENAI,
    /** Any other, including one that offers OpenAI's API. */
    OTHER
}
