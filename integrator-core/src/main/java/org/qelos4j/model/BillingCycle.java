package org.qelos4j.model;

/** How often a subscription is paid for. */
public enum BillingCycle {
    MONTHLY,
    YEARLY
}
