package org.qelos4j.model;

/** What is known about who made a request. */
public enum AuthStatus {
    /** Qelos accepted one of the request's credentials. */
    AUTHENTICATED,
    /** The request had no credential, Qelos refused each one, or the path is skipped. */
    ANONYMOUS,
    /** The request had a credential, and Qelos could not be asked. The caller may well be signed in. */
    UNAVAILABLE
}
