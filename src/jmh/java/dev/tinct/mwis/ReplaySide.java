package dev.tinct.mwis;

import dev.tinct.solver.internal.bp.PricingReplay;
import dev.tinct.solver.internal.bp.PricingReplay.Step;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * One version of the pricer in a {@code PricerComparison}. It is loaded once for each version, so it speaks in the
 * JDK's types alone. Each iteration makes all calls anew, and gives for each its nodes and what it proved, or -1 if
 * nothing.
 */
public final class ReplaySide implements Iterable<long[]> {
    private final List<Step> steps;

    public ReplaySide(Path folder, String kind) throws IOException {
        steps = PricingReplay.read(folder, kind);
    }

    @Override
    public Iterator<long[]> iterator() {
        Function<Step, MwisResult> pass = PricingReplay.pass(steps);
        return steps.stream().map(step -> outcome(step, pass.apply(step))).iterator();
    }

    /** Two right pricers may find different sets, but not a different maximum, or a different number of all sets. */
    private static long[] outcome(Step step, MwisResult result) {
        long proved = step.kind().equals("ENUMERATE") || result.sets().isEmpty()
                ? result.sets().size()
                : result.best().weight();
        return new long[] {result.nodes(), result.isExact() ? proved : -1};
    }
}
