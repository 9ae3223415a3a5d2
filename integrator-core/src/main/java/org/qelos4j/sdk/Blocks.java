package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.model.Block;

/**
 * The tenant's pieces of content. A block's fields are {@code name}, {@code description}, {@code content} and
 * {@code contentType}, which is {@code content} or {@code html}. All are text, and a write with anything else throws a
 * {@link QelosArgumentException}. Every call but {@link #find} is for tenant admins and editors.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Blocks {
    /** Every block. */
    List<Block> list();

    /** The block, or empty if there is none. Anyone may read one, but only admins and editors get more than content. */
    Optional<Block> find(String id);

    /** Makes a block, which needs a {@code name}. */
    Block create(Map<String, ?> fields);

    /**
     * Changes the given fields. A null clears any but the name.
     *
     * @throws QelosNotFoundException if there is no such block
     */
    Block update(String id, Map<String, ?> changes);

    /**
     * Deletes a block. If someone reads it at that very moment, Qelos can go on serving it from its cache.
     *
     * @throws QelosNotFoundException if there is no such block
     */
    void remove(String id);
}
