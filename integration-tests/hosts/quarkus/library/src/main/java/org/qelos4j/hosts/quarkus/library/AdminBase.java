package org.qelos4j.hosts.quarkus.library;

import org.qelos4j.RequireUser;

/** Guards the resources that extend it. */
@RequireUser(roles = "admin")
public abstract class AdminBase {}
