package org.qelos4j.contract;

/** The two copies of the sample that most tests use. {@link Deployment} has their settings. */
enum Mount {
    /** At the root, with a small heap and a cache that outlasts the run. */
    ROOT,
    /** Under a context path, with route rules. */
    NESTED
}
