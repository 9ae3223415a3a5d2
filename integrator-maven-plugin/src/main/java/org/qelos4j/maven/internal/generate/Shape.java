package org.qelos4j.maven.internal.generate;

import com.palantir.javapoet.ClassName;
import java.util.List;

/** The values that a property can have, whether a blueprint or a JSON Schema describes them. */
sealed interface Shape {
    Shape TEXT = plain(String.class);
    Shape ANYTHING = plain(Object.class);

    static Shape plain(Class<?> type) {
        return new Plain(ClassName.get(type));
    }

    record Plain(ClassName type) implements Shape {}

    record Choice(List<String> values) implements Shape {}

    record ListOf(Shape item, boolean nullableItems) implements Shape {}

    record MapOf(Shape value, boolean nullableValues) implements Shape {}

    record Fields(List<Field> fields) implements Shape {}

    record Field(String name, Shape shape, boolean nullable, String description) {}
}
