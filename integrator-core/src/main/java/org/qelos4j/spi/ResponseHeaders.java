package org.qelos4j.spi;

import java.util.Collection;

/** The headers of a framework's response. */
public interface ResponseHeaders {
    Collection<String> get(String name);

    void add(String name, String value);

    void set(String name, String value);
}
