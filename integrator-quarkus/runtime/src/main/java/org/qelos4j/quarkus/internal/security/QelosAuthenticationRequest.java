package org.qelos4j.quarkus.internal.security;

import io.quarkus.security.identity.request.BaseAuthenticationRequest;

/** A request whose credential Qelos has accepted. Its routing context leads to the user. */
public final class QelosAuthenticationRequest extends BaseAuthenticationRequest {}
