package org.qelos4j.strays.plain;

import org.qelos4j.RequireUser;

/** Guarded, but no bean. */
public class Reports {
    @RequireUser
    public void export() {}
}
