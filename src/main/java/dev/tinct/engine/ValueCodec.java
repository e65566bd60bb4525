package dev.tinct.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Saves the objects of one type of yours in a checkpoint: the values of columns, or the quantities that you branch on.
 * What is read must equal what was written. Any thread may call it.
 *
 * @param <T> the type
 */
public interface ValueCodec<T> {
    /** Writes an object. */
    void write(T value, DataOutput out) throws IOException;

    /** Reads all that {@link #write} has written. */
    T read(DataInput in) throws IOException;
}
