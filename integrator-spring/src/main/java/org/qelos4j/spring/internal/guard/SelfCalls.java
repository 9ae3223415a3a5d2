package org.qelos4j.spring.internal.guard;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qelos4j.RequireUser;
import org.qelos4j.spring.internal.guard.GuardedClass.Member;
import org.qelos4j.spring.internal.handler.GuardAnnotations;
import org.springframework.aop.support.AopUtils;
import org.springframework.asm.Type;

/** Finds where a bean reaches one of its guarded methods through {@code this}, which its proxy never sees. */
final class SelfCalls {
    /** Both maps know a method by its name and descriptor. */
    private final Map<String, Member> members = new HashMap<>();

    private final Map<String, Set<String>> callers;

    private SelfCalls(GuardedClass guarded) throws IOException {
        callers = CallReader.callersByCallee(guarded.type);
        guarded.members().forEach(member -> members.put(signatureOf(member.method()), member));
        // A superclass calls a generic method by its own, erased signature.
        for (Class<?> each : GuardAnnotations.hierarchyOf(guarded.type)) {
            for (Method method : each.getDeclaredMethods()) {
                Member member = members.get(signatureOf(AopUtils.getMostSpecificMethod(method, guarded.type)));
                if (member != null) {
                    members.putIfAbsent(signatureOf(method), member);
                }
            }
        }
    }

    static List<String> thatSkipAGuard(GuardedClass guarded) {
        SelfCalls calls;
        try {
            calls = new SelfCalls(guarded);
        } catch (IOException | IllegalArgumentException unreadable) {
            return List.of(guarded.type.getName() + " cannot be inspected for calls that skip its proxy (" + unreadable
                    + "). Use QelosContext.requireUser() in its methods instead.");
        }
        List<String> found = new ArrayList<>();
        calls.members.forEach((signature, callee) -> {
            // The class's guard was checked on the way in, but for a route, which is called long after it is built.
            List<RequireUser> needed = callee.kind() == MethodKind.ROUTE ? callee.guards() : callee.own();
            if (callee.needsProxy() && !needed.isEmpty()) {
                calls.uncheckedWayTo(signature, needed, new HashSet<>())
                        .ifPresent(
                                caller -> found.add(
                                        Names.of(guarded.type, callee.method())
                                                + " is reached through this from "
                                                + caller.substring(0, caller.indexOf('('))
                                                + ", which skips the proxy. Move it to another bean, or give the caller the same annotation."));
            }
        });
        return found;
    }

    /** A caller that can be entered without meeting the guards. Private methods and lambdas are traced to theirs. */
    private Optional<String> uncheckedWayTo(String callee, List<RequireUser> needed, Set<String> traced) {
        for (String caller : callers.getOrDefault(callee, Set.of())) {
            Member member = members.get(caller);
            if (!traced.add(caller) || (member != null && meets(member.guards(), needed))) {
                continue;
            }
            boolean internal = (member == null || member.is(Modifier.PRIVATE)) && callers.containsKey(caller);
            Optional<String> way = internal ? uncheckedWayTo(caller, needed, traced) : Optional.of(caller);
            if (way.isPresent()) {
                return way;
            }
        }
        return Optional.empty();
    }

    private static boolean meets(List<RequireUser> checked, List<RequireUser> needed) {
        return !checked.isEmpty()
                && needed.stream().allMatch(guard -> checked.contains(guard) || asksOnlyForAUser(guard));
    }

    private static boolean asksOnlyForAUser(RequireUser guard) {
        return guard.roles().length == 0 && guard.workspaceRoles().length == 0 && !guard.workspace();
    }

    private static String signatureOf(Method method) {
        return method.getName() + Type.getMethodDescriptor(method);
    }
}
