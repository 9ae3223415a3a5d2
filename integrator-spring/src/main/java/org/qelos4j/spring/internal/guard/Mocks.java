package org.qelos4j.spring.internal.guard;

import org.springframework.util.ClassUtils;

/** A test's mock of a guarded bean runs none of the guarded code, so it needs no guard. A spy does. */
final class Mocks {
    private Mocks() {}

    static boolean isMock(Object bean) {
        ClassLoader loader = bean.getClass().getClassLoader();
        try {
            Object details = ClassUtils.forName("org.mockito.Mockito", loader)
                    .getMethod("mockingDetails", Object.class)
                    .invoke(null, bean);
            Class<?> api = ClassUtils.forName("org.mockito.MockingDetails", loader);
            return (boolean) api.getMethod("isMock").invoke(details)
                    && !(boolean) api.getMethod("isSpy").invoke(details);
        } catch (ReflectiveOperationException noMockito) {
            return false;
        }
    }
}
