package org.geoshepard.app.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a class offers to code outside its package, as facts for a {@link Baseline}. Members may be inherited. */
final class JavaSignatures {

    private JavaSignatures() {}

    static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    static List<String> of(Class<?> type, Set<Member> omitted) {
        List<String> facts = new ArrayList<>();
        facts.add(type.isInterface() ? "is an interface" : "is a class");
        boolean isOpen = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
        if (isOpen) {
            facts.add("is open to subtypes");
        }
        supertypesOf(type)
                .filter(supertype -> supertype != Object.class && isVisible(supertype))
                .forEach(supertype -> facts.add("extends " + supertype.getName()));
        membersOf(type).filter(member -> !omitted.contains(member)).forEach(member -> {
            facts.add("has " + signatureOf(member));
            if (isOpen && Modifier.isAbstract(member.getModifiers())) {
                facts.add("requires " + signatureOf(member));
            }
        });
        return facts.stream()
                .map(fact -> (type.getName() + " " + fact).replaceAll("java\\.lang\\.|org\\.geoshepard\\.", ""))
                .toList();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<Class<?>> supertypesOf(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypesOf(parent)));
    }

    /** Leaves out what the JDK's supertypes declare, as the facts on supertypes cover it. */
    private static Stream<Member> membersOf(Class<?> type) {
        Stream<Member> fieldsAndMethods = Stream.concat(Stream.of(type), supertypesOf(type))
                .filter(owner -> owner.getName().startsWith("org.geoshepard."))
                .flatMap(owner -> Stream.<Member>concat(
                        Arrays.stream(owner.getDeclaredFields()), Arrays.stream(owner.getDeclaredMethods())));
        return Stream.concat(Arrays.stream(type.getDeclaredConstructors()), fieldsAndMethods)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()));
    }

    private static String signatureOf(Member member) {
        int modifiers = member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC);
        String prefix = modifiers == 0 ? "" : Modifier.toString(modifiers) + " ";
        if (member instanceof Field field) {
            return prefix + field.getGenericType().getTypeName() + " " + field.getName() + constantOf(field);
        }
        if (member instanceof Method method) {
            return prefix + method.getGenericReturnType().getTypeName() + " " + method.getName() + parametersOf(method);
        }
        return prefix + "new" + parametersOf((Constructor<?>) member);
    }

    /** The compiler copies a constant into its callers, so its value is part of the signature. */
    private static String constantOf(Field field) {
        if (!field.getType().isPrimitive() || !Modifier.isStatic(field.getModifiers())) {
            return "";
        }
        try {
            return " = " + field.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }

    private static String parametersOf(Executable executable) {
        String parameters = namesOf(executable.getGenericParameterTypes());
        String exceptions = namesOf(executable.getGenericExceptionTypes());
        return "(" + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (exceptions.isEmpty() ? "" : " throws " + exceptions);
    }

    private static String namesOf(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
