package dev.tinct.cli.options;

import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.io.Derivation;
import dev.tinct.io.InputGraph;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The graph that {@code --derive} makes from the input, and the words for its colors. */
public enum Derive {
    NONE(null, "the chromatic number", "colorable with", "color"),
    LINE(Derivation.LINE, "the chromatic index", "edge-colorable with", "color"),
    COMPLEMENT(Derivation.COMPLEMENT, "the clique cover number", "coverable by", "clique"),
    SQUARE(Derivation.SQUARE, "the distance-2 chromatic number", "colorable at distance 2 with", "color"),
    /** The reader derives these two itself, as their input is a table or matrix that need not be square. */
    COLUMNS(null, "the chromatic number of the columns", "colorable by columns with", "color"),
    ROWS(null, "the chromatic number of the rows", "colorable by rows with", "color");

    private final @Nullable Derivation derivation;
    private final String optimum;
    private final String colorable;
    private final String noun;

    Derive(@Nullable Derivation derivation, String optimum, String colorable, String noun) {
        this.derivation = derivation;
        this.optimum = optimum;
        this.colorable = colorable;
        this.noun = noun;
    }

    /** Returns the name of the fewest colors. */
    public String optimum() {
        return optimum;
    }

    /** Returns the statement that so many colors suffice. */
    public String colorable(int colors) {
        return colorable + " " + Words.count(colors, noun);
    }

    /** Returns what a color class is called in a listing. */
    public String noun() {
        return noun;
    }

    boolean isOfMatrix() {
        return this == COLUMNS || this == ROWS;
    }

    InputGraph of(InputGraph input) {
        try {
            return derivation == null ? input : derivation.of(input);
        } catch (IllegalArgumentException | OutOfMemoryError e) {
            String cause = e instanceof OutOfMemoryError
                    ? "the derived graph does not fit in Java's heap; " + Failures.HEAP_REMEDY
                    : e.getMessage();
            throw new UsageException("--derive " + this + " on " + input.name() + ": " + cause, e);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
