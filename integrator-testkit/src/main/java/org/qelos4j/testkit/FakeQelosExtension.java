package org.qelos4j.testkit;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Starts and closes a {@link FakeQelos} around tests, on JUnit 5 or 6, and passes it to parameters of that type.
 *
 * <ul>
 *   <li>With {@code @ExtendWith} or on an instance field, each test has a stand-in of its own.
 *   <li>If a {@code @BeforeAll} method or a constructor asks for one, the class shares it. So it does when {@link #get} is called on a
 *       static {@code @RegisterExtension} field outside a test. After each test, a shared stand-in loses its faults and
 *       recorded calls and accepts connections again; its data and clock stay.
 * </ul>
 *
 * <p>A test fails if it made a call that would have ended a process of the real Qelos.
 */
public final class FakeQelosExtension
        implements BeforeAllCallback, AfterAllCallback, BeforeEachCallback, AfterEachCallback, ParameterResolver {
    private final FakeQelos.Builder options;
    private final Map<String, FakeQelos> own = new ConcurrentHashMap<>();
    private final Set<String> runningTests = ConcurrentHashMap.newKeySet();
    private @Nullable FakeQelos shared;
    private int openClasses;

    /** Makes an extension whose stand-ins have the default options. */
    public FakeQelosExtension() {
        this(FakeQelos.builder());
    }

    /** Makes an extension whose stand-ins have these options. */
    public FakeQelosExtension(FakeQelos.Builder options) {
        this.options = options;
    }

    /**
     * Returns the running test's stand-in, or outside a test the class's shared one, starting it if need be.
     *
     * @throws IllegalStateException if tests with their own stand-ins run in parallel; those take a parameter
     */
    public synchronized FakeQelos get() {
        if (shared != null || runningTests.isEmpty()) {
            return shared();
        }
        if (runningTests.size() > 1) {
            throw new IllegalStateException("Several tests are running, so take the FakeQelos as a parameter");
        }
        return ownedBy(runningTests.iterator().next());
    }

    @Override
    public synchronized void beforeAll(ExtensionContext context) {
        openClasses++;
    }

    @Override
    public synchronized void afterAll(ExtensionContext context) {
        if (--openClasses == 0) {
            closeShared();
        }
    }

    @Override
    public synchronized void beforeEach(ExtensionContext context) {
        runningTests.add(context.getUniqueId());
    }

    @Override
    public synchronized void afterEach(ExtensionContext context) {
        runningTests.remove(context.getUniqueId());
        FakeQelos qelos = own.remove(context.getUniqueId());
        if (qelos != null) {
            qelos.close();
        }
        if (openClasses == 0) {
            // On an instance field no class callback comes, and this extension serves one test.
            closeShared();
        } else if (shared != null && runningTests.isEmpty()) {
            shared.clearFaults();
            shared.acceptConnections();
            shared.calls().clear();
            shared.failIfCrashed();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == FakeQelos.class;
    }

    @Override
    public synchronized FakeQelos resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return shared == null && runningTests.contains(context.getUniqueId())
                ? ownedBy(context.getUniqueId())
                : shared();
    }

    private FakeQelos ownedBy(String test) {
        return own.computeIfAbsent(test, id -> options.start());
    }

    private FakeQelos shared() {
        if (shared == null) {
            shared = options.start();
        }
        return shared;
    }

    private void closeShared() {
        if (shared != null) {
            FakeQelos closing = shared;
            shared = null;
            closing.close();
        }
    }
}
