package dev.tinct;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Describes what a type offers as lines, one a promise. A compatible change, such as a new method, a new interface or a
 * new default body, only adds lines; a change that can break a user's code removes or alters one.
 */
final class Signatures {
    private Signatures() {}

    static boolean isOffered(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    static List<String> of(Class<?> type) {
        return Stream.of(shape(type), supertypes(type), members(type))
                .flatMap(Function.identity())
                .map(line -> (type.getName() + ": " + line).replaceAll("\\b(dev\\.tinct|java\\.lang)\\.", ""))
                .sorted()
                .toList();
    }

    private static Stream<String> shape(Class<?> type) {
        String kind = type.toGenericString().replace(type.getName(), "").replaceAll("\\b(final|sealed) ", "");
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed() || type.isEnum()) {
            return Stream.of(kind.strip());
        }
        // A further abstract method breaks every implementation, so they all share one line.
        String required = Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + "/" + method.getParameterCount())
                .sorted()
                .collect(joining(", "));
        return Stream.of(kind.strip(), "can be extended by implementing [" + required + "]");
    }

    private static Stream<String> supertypes(Class<?> type) {
        return Stream.concat(Stream.of(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(Objects::nonNull)
                .filter(supertype -> !supertype.equals(Object.class))
                .map(supertype -> "is a " + supertype.getTypeName());
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !isMethodOfObject(member))
                .map(Signatures::describe);
    }

    private static String describe(Member member) {
        String modifiers =
                Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
        if (member instanceof Field field) {
            return modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable callable = (Executable) member;
        String name = member instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String parameters = names(callable.getGenericParameterTypes()) + (callable.isVarArgs() ? "..." : "");
        String exceptions = names(callable.getGenericExceptionTypes());
        return modifiers + " " + name + "(" + parameters + ")" + (exceptions.isEmpty() ? "" : " throws " + exceptions);
    }

    private static boolean isMethodOfObject(Member member) {
        return member instanceof Method method
                && Arrays.stream(Object.class.getMethods())
                        .anyMatch(inherited -> inherited.getName().equals(method.getName())
                                && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
