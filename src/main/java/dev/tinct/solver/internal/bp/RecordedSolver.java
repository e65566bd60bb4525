package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Groups;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The {@link MwisSolver} for the decisions of one node. Every call is written to a dump. */
final class RecordedSolver {
    /** All that a solver is built from, besides the graph. Each pair is two vertices. */
    record Setup(long seed, int threads, List<int[]> joined, List<int[]> separated) {
        static Setup of(Groups groups, long seed, int threads) {
            Setup setup = new Setup(seed, threads, new ArrayList<>(), new ArrayList<>());
            for (int group = 0; group < groups.count(); group++) {
                int[] members = groups.rows(group);
                for (int i = 1; i < members.length; i++) {
                    setup.joined.add(new int[] {members[0], members[i]});
                }
                for (int other : groups.separatedFrom(group)) {
                    setup.separated.add(new int[] {members[0], groups.rows(other)[0]});
                }
            }
            return setup;
        }

        MwisSolver build(BitGraph graph, Controls controls) {
            MwisSolver.Builder builder =
                    controls.applyTo(MwisSolver.builder(graph)).seed(seed).threads(threads);
            joined.forEach(pair -> builder.join(pair[0], pair[1]));
            separated.forEach(pair -> builder.separate(pair[0], pair[1]));
            return builder.build();
        }
    }

    private final MwisSolver solver;
    private final PricingDump dump;
    private final int number;

    RecordedSolver(BitGraph graph, Setup setup, PricingDump dump, Controls controls) {
        this.dump = dump;
        solver = setup.build(graph, controls);
        number = dump.writeSetup(setup);
    }

    MwisResult answer(PricingCall call, Budget budget) {

        AtomicLong granted = new AtomicLong(); // leaves out the work of winding down after the budget has ended
        Budget meter = budget.withMeter(work -> granted.addAndGet(budget.isExhausted() ? 0 : work));
        MwisResult result = call.ask(solver, meter);
        dump.writeCall(number, call, meter.isExhausted() ? granted.get() : -1, result.nodes());
        return result;
    }
}
