package org.qelos4j.hosts.quarkus.library;

import org.qelos4j.RequireUser;

/** A service, where the annotation does nothing. */
public class Payroll {
    @RequireUser(roles = "admin")
    public void pay() {}
}
