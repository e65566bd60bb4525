package dev.tinct.control.internal;

import java.lang.reflect.Method;

/** Lets Tinct's other packages set a package-private option of a public builder, which keeps it out of the API. */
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
