package org.qelos4j.spring.internal.handler;

import java.lang.reflect.Proxy;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;

/**
 * Keeps the parameters that we fill out of springdoc's document. It goes by name, so that one jar fits the springdoc of
 * either Boot.
 */
public final class OpenApiParameters implements FactoryBean<Object>, InitializingBean {
    public static final String CUSTOMIZER = "org.springdoc.core.customizers.ParameterCustomizer";

    private final ClassLoader loader = OpenApiParameters.class.getClassLoader();

    @Override
    public void afterPropertiesSet() throws ReflectiveOperationException {
        Class<?> utils = ClassUtils.forName("org.springdoc.core.utils.SpringDocUtils", loader);
        Object types = CallerParameters.types().toArray(Class<?>[]::new);
        utils.getMethod("addRequestWrapperToIgnore", Class[].class)
                .invoke(utils.getMethod("getConfig").invoke(null), types);
    }

    /** A customizer that drops those which the list of ignored types misses, such as an {@code Optional} user. */
    @Override
    public Object getObject() {
        return Proxy.newProxyInstance(
                loader, new Class<?>[] {getObjectType()}, (proxy, method, arguments) -> switch (method.getName()) {
                    case "customize" -> CallerParameters.includes((MethodParameter) arguments[1]) ? null : arguments[0];
                    case "equals" -> proxy == arguments[0];
                    default -> method.invoke(this, arguments);
                });
    }

    @Override
    public Class<?> getObjectType() {
        return ClassUtils.resolveClassName(CUSTOMIZER, loader);
    }
}
