package org.mhdnodes.bundle;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares one of our declarations with KNIME's class, in all that the JVM links by. */
final class Declarations {
    private Declarations() {}

    /** What the declaration says and the real class does not. */
    static List<String> differences(Class<?> declared, Class<?> real) {
        Set<String> truth = new HashSet<>();
        truth.add(kind(real));
        collect(real, truth);
        Stream.of(real.getDeclaredConstructors())
                .filter(Declarations::isVisible)
                .map(Declarations::signature)
                .forEach(truth::add);

        List<String> claims = new ArrayList<>();
        claims.add(kind(declared));
        parents(declared).map(parent -> "extends " + parent.getName()).forEach(claims::add);
        members(declared).map(Declarations::signature).forEach(claims::add);
        Stream.of(declared.getDeclaredConstructors())
                .filter(Declarations::isVisible)
                .map(Declarations::signature)
                .forEach(claims::add);
        claims.removeAll(truth);
        return claims;
    }

    private static void collect(Class<?> type, Set<String> facts) {
        facts.add("extends " + type.getName());
        members(type).map(Declarations::signature).forEach(facts::add);
        parents(type).forEach(parent -> collect(parent, facts));
    }

    private static String kind(Class<?> type) {
        if (type.isAnnotation()) {
            return "annotation";
        }
        return type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    }

    private static Stream<Class<?>> parents(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredFields()))
                .filter(Declarations::isVisible);
    }

    private static boolean isVisible(Member member) {
        return Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers());
    }

    private static String signature(Member member) {
        String access = Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.STATIC)) + " ";
        if (member instanceof Method method) {
            return access + method.getReturnType().getName() + " " + method.getName()
                    + Arrays.toString(method.getParameterTypes());
        }
        if (member instanceof Constructor<?> constructor) {
            return access + "new" + Arrays.toString(constructor.getParameterTypes());
        }
        return access + ((Field) member).getType().getName() + " " + member.getName();
    }
}
