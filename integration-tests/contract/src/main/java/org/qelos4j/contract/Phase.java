package org.qelos4j.contract;

/** The order of the classes. None needs another, but in this order the others idle while the copy at the root is tested. */
final class Phase {
    static final int BEHAVIOUR = 1;
    static final int FAULTS = 2;
    static final int ROOT_ONLY = 3;
    static final int AFTERMATH = 4;

    private Phase() {}
}
