package org.qelos4j.strays.broken;

import org.qelos4j.RequireUser;

/** A test loads it without {@link Library}, so that reflection fails on it. */
public class Exporter {
    @RequireUser
    public void export() {}

    public void use(Library library) {}

    public interface Library {}
}
