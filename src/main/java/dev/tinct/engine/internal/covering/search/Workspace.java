package dev.tinct.engine.internal.covering.search;

import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.covering.master.Master;
import dev.tinct.engine.internal.covering.pricing.CheckedPricer;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.LpSolution;
import dev.tinct.graph.Bits;
import dev.tinct.ortools.LinearProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** What one thread works with: its own master and pricer, and the host that all threads share. */
public record Workspace(SetProblem problem, Host host, Master master, CheckedPricer pricer) implements AutoCloseable {
    public static Workspace open(SetProblem problem, Host host, Supplier<LinearProgram> programs) {
        return new Workspace(
                problem,
                host,
                new Master(problem, programs, host.controls()),
                new CheckedPricer(problem, host.controls()));
    }

    Controls controls() {
        return host.controls();
    }

    /** Offers the columns that the LP takes more than half of. */
    void offerRounded(LpSolution lp) {
        List<Column> chosen = new ArrayList<>();
        for (int i = 0; i < lp.values().length; i++) {
            if (lp.values()[i] > 0.5 + LpSolution.EPSILON) {
                chosen.add(lp.support().get(i));
            }
        }
        offer(chosen);
    }

    /** Gives the host these columns if, with overlaps cut away, they are a better solution. */
    void offer(List<Column> chosen) {
        long[] covered = Bits.of(problem.rowCount());
        List<Column> parts = new ArrayList<>();
        for (Column column : chosen) {
            int[] fresh = Arrays.stream(column.rows())
                    .filter(row -> !Bits.get(covered, row))
                    .toArray();
            if (fresh.length > 0) {
                Arrays.stream(fresh).forEach(row -> Bits.set(covered, row));
                parts.add(Column.of(1, fresh));
            }
        }
        if (Bits.count(covered) == problem.rowCount()
                && parts.size() <= problem.maxSets()
                && parts.size() < host.cutoff()) {
            host.foundSolution(parts);
        }
    }

    @Override
    public void close() {
        master.close();
    }
}
