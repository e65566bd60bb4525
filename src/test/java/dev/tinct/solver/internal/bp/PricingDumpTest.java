package dev.tinct.solver.internal.bp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisResult;
import dev.tinct.solver.ColoringSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PricingDumpTest {
    private static final Graph GRAPH = Generators.random(150, 0.1, 1);
    private static final RecordedSolver.Setup SETUP =
            new RecordedSolver.Setup(7, 1, List.of(new int[] {0, 9}), List.of(new int[] {3, 4}, new int[] {5, 8}));

    @Test
    void aRunIsReplayedNodeForNode(@TempDir Path folder) throws IOException {
        ColoringSolver.builder()
                .threads(1)
                .pricingFolder(folder)
                .build()
                .fractionalBound(Generators.random(50, 0.5, 1), Budget.unlimited());

        List<PricingReplay.Step> steps = PricingReplay.read(folder);

        assertThat(steps).extracting(PricingReplay.Step::kind).contains("LOCAL_SEARCH", "ABOVE");
        PricingReplay.run(steps, (step, result) -> assertThat(result.nodes()).isEqualTo(step.nodes()));
    }

    @Test
    void pairsAndCutsAreReplayed(@TempDir Path folder) throws IOException {
        RecordedSolver pricer = new RecordedSolver(
                BitGraph.of(GRAPH), SETUP, new PricingDump(folder, GRAPH, warning -> {}), Controls.defaults());
        long[] weights = new SplittableRandom(1).longs(150, 90, 110).toArray();
        MwisResult cut = pricer.answer(
                PricingCall.enumerate(weights, 0, 1_000_000), Budget.unlimited().withWorkLimit(1_000_000));
        List<MwisResult> replayed = new ArrayList<>();

        PricingReplay.run(PricingReplay.read(folder), (step, result) -> replayed.add(result));

        assertThat(cut.isExact()).isFalse();
        assertThat(cut.sets()).isNotEmpty();
        assertThat(replayed).singleElement().extracting(MwisResult::sets).isEqualTo(cut.sets());
    }

    @Test
    void aFolderThatCannotBeWrittenCostsOneWarning(@TempDir Path parent) throws IOException {
        List<String> warnings = new ArrayList<>();
        PricingDump dump = new PricingDump(Files.createFile(parent.resolve("file")), GRAPH, warnings::add);

        dump.writeSetup(SETUP);
        dump.writeSetup(SETUP);

        assertThat(warnings).singleElement().asString().contains("no more pricing problems");
    }
}
