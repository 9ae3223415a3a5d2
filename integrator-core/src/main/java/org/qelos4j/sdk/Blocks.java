package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.model.Block;

/**
 * The tenant's pieces of content. A block's fields are {@code name}, {@code description}, {@code content} and
 * {@code contentType}.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Blocks {
    List<Block> list();

    Optional<Block> find(String id);

    Block create(Map<String, ?> fields);

    Block update(String id, Map<String, ?> changes);

    void remove(String id);
}
