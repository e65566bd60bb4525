package dev.tinct.engine;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A listener that writes a table of a solve's progress: a line for each better solution, and one a second. Its LP value
 * is {@link Progress#masterValue}, with a tilde while that is only an estimate.
 */
public final class ProgressLog implements Consumer<Progress> {
    private static final String LINE = "%s %8s %9s %8s %9s %10s %14s %14s %14s %8s%n";
    private static final Duration PAUSE = Duration.ofMillis(900);

    private final PrintStream out;
    private @Nullable Progress last;

    private ProgressLog(PrintStream out) {
        this.out = out;
    }

    /** Returns a log on this stream, for one solve at a time. */
    public static ProgressLog to(PrintStream out) {
        return new ProgressLog(Objects.requireNonNull(out));
    }

    @Override
    public void accept(Progress now) {
        Progress before = last;
        if (before == null || now.elapsed().compareTo(before.elapsed()) < 0) {
            out.printf(LINE, " ", "time", "nodes", "open", "rounds", "columns", "LP", "lower", "upper", "gap");
            before = null;
        }
        boolean better = now.upperBound() < (before == null ? Double.POSITIVE_INFINITY : before.upperBound());
        boolean due = before == null || now.elapsed().minus(before.elapsed()).compareTo(PAUSE) >= 0;
        if (better || due || now.gap() == 0) {
            last = now;
            out.printf(
                    LINE,
                    better ? "U" : " ",
                    String.format(Locale.ROOT, "%.2f s", now.elapsed().toMillis() / 1e3),
                    now.nodes(),
                    now.openNodes(),
                    now.rounds(),
                    now.generatedColumns(),
                    lpValue(now),
                    number(now.lowerBound()),
                    number(now.upperBound()),
                    Double.isFinite(now.gap()) ? String.format(Locale.ROOT, "%.2f%%", 100 * now.gap()) : "-");
        }
    }

    private static String lpValue(Progress now) {
        double value = now.masterValue().orElse(Double.NaN);
        return (now.lpValue().isEmpty() && Double.isFinite(value) ? "~" : "") + number(value);
    }

    private static String number(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, value % 1 == 0 ? "%.0f" : "%.7g", value) : "-";
    }
}
