package org.qelos4j.contract;

/** The two running copies of the sample. {@link Deployment} has their settings. */
enum Mount {
    /** At the root, with a small heap, long time-outs and a cache that outlasts the run. */
    ROOT,
    /** Under a context path, with route rules, short time-outs and a short cache. */
    NESTED
}
