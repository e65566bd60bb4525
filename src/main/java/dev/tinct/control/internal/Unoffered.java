package dev.tinct.control.internal;

import java.lang.reflect.Method;

/** Reaches the options that an offered builder keeps for Tinct's other packages. A public one would be a promise. */
public final class Unoffered {
    private Unoffered() {}

    /** Calls the builder's package-private method of this name, and returns the builder. */
    public static <B, T> B set(B builder, String option, Class<T> type, T value) {
        try {
            Method method = builder.getClass().getDeclaredMethod(option, type);
            method.setAccessible(true);
            method.invoke(builder, value);
            return builder;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(builder.getClass() + " has lost its option " + option, e);
        }
    }
}
