package org.qelos4j.micronaut.internal.binding;

import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.TypedRequestArgumentBinder;
import java.util.Optional;
import java.util.function.Function;
import org.qelos4j.QelosContext;
import org.qelos4j.micronaut.internal.http.RequestState;
import org.qelos4j.spi.Exchange;

/**
 * Binds a parameter to a part of the request's context.
 *
 * @param optional the part, for a parameter that may go without
 * @param required the part, or a refusal
 */
record CallerBinder<T>(
        Argument<T> argumentType, Function<QelosContext, Optional<T>> optional, Function<QelosContext, T> required)
        implements TypedRequestArgumentBinder<T> {

    static <T> CallerBinder<T> always(Argument<T> type, Function<QelosContext, T> part) {
        return new CallerBinder<>(type, part.andThen(Optional::of), part);
    }

    @Override
    public BindingResult<T> bind(ArgumentConversionContext<T> parameter, HttpRequest<?> request) {
        Argument<T> argument = parameter.getArgument();
        boolean mayBeAbsent = argument.isNullable() || argument.isOptional();
        Exchange exchange = RequestState.exchangeOf(request);
        if (exchange == null) {
            if (mayBeAbsent) {
                return Optional::empty;
            }
            throw new IllegalStateException("Parameter [" + argument + "] needs the Qelos filter, which has not run."
                    + " Order a filter after ServerFilterPhase.SECURITY.before(), or make the parameter @Nullable.");
        }
        QelosContext context = exchange.context();
        Optional<T> value = mayBeAbsent ? optional.apply(context) : Optional.of(required.apply(context));
        return () -> value;
    }
}
