package org.qelos4j.testkit;

import org.qelos4j.testkit.internal.api.Gateway;

/** An AI agent whose answers a test writes. */
public final class FakeAgent {
    FakeAgent(Gateway gateway, String name) {}
}
