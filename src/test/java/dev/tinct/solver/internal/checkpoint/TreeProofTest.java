package dev.tinct.solver.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.proof.Certificates;
import dev.tinct.proof.CheckedCertificate;
import dev.tinct.proof.internal.TreeWriter;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.GraphSearch;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.refutation.AppendOnlyFile;
import dev.tinct.solver.internal.refutation.Refutation;
import dev.tinct.solver.internal.refutation.TreeProof;
import dev.tinct.solver.internal.refutation.TreeStore;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeProofTest {
    private static final int DEPTH = 9;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theTreesOfBareBranchAndPriceVerify(int threads) throws Exception {
        int branching = 0;
        for (int seed = 0; seed < 12; seed++) {
            Graph graph = seed < 2
                    ? Generators.mycielski(3 + seed)
                    : TestGraphs.random(30 + 2 * seed, 0.15 + 0.1 * (seed % 5), seed);
            ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
            new GraphSearch(Settings.bare(Method.BRANCH_AND_PRICE, threads, seed, true))
                    .solve(task, Budget.unlimited());

            String text = Certificates.text(
                    graph,
                    task.incumbent().coloring(),
                    task.incumbent().certified().proof());
            CheckedCertificate checked = Certificates.check(graph, text);
            assertThat(checked.isOptimal()).as("seed " + seed).isTrue();
            branching += text.contains("branch") ? 1 : 0;
        }
        assertThat(branching).isPositive();
    }

    @Test
    void nodesInAnyOrderComeOutInPreorderAndLeaveNoFile() throws IOException {
        List<Path> before = temporaryFiles();
        TreeProof proof = new TreeProof(AppendOnlyFile.temporary(), warnings::add);
        closeInRandomOrder(Refutation.fromRoot(3, proof).tree());

        StringWriter actual = new StringWriter();
        proof.writeTo(new TreeWriter(actual));
        StringWriter expected = new StringWriter();
        writePreorder(1, new TreeWriter(expected));

        assertThat(actual.toString()).hasSizeGreaterThan(1 << 19).isEqualTo(expected.toString());
        assertThat(temporaryFiles()).isSubsetOf(before);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskCostsTheProofButNotTheBound() {
        Refutation refutation =
                Refutation.fromRoot(3, new TreeProof(AppendOnlyFile.at(Path.of("/dev/full")), warnings::add));
        closeInRandomOrder(refutation.tree());

        assertThat(refutation.bound("tree")).contains(LowerBound.trusted(3, "tree"));
        assertThat(warnings).singleElement().asString().contains("proof of a tree cannot be kept");
    }

    @Test
    void aNodeClosedWithoutAStepIsAFault() {
        Refutation refutation = TreeStore.TRANSIENT.open(3, true, warnings::add);
        Tree tree = refutation.tree();

        assertThatIllegalStateException().isThrownBy(() -> tree.finish(tree.take(), NodeOutcome.closed(List.of())));
        assertThat(refutation.bound("tree")).isEmpty();
    }

    /** Builds a full binary tree, in which a node's steps show its number in heap order. */
    private static void closeInRandomOrder(Tree tree) {
        Random random = new Random(1);
        List<Node> taken = new ArrayList<>(List.of(tree.take()));
        while (!taken.isEmpty()) {
            Node node = taken.remove(random.nextInt(taken.size()));
            int number = node.pairs().stream()
                    .mapToInt(decision -> decision.together() ? 0 : 1)
                    .reduce(1, (parent, side) -> 2 * parent + side);
            if (node.depth() == DEPTH) {
                tree.finish(node, NodeOutcome.closed(List.of(new Step.Leaf(weights(number)))));
            } else {
                Pair pair = new Pair(0, number);
                NodeOutcome outcome = NodeOutcome.branched(List.of(new Step.Branch(pair)), node.children(pair));
                taken.add(tree.finish(node, outcome));
                taken.add(tree.take());
            }
        }
    }

    private static void writePreorder(int number, TreeWriter out) throws IOException {
        if (number >= 1 << DEPTH) {
            out.leaf(weights(number));
        } else {
            out.branch(0, number);
            writePreorder(2 * number, out);
            writePreorder(2 * number + 1, out);
        }
    }

    private static long[] weights(int number) {
        long[] weights = new long[200];
        Arrays.fill(weights, number);
        return weights;
    }

    private static List<Path> temporaryFiles() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return files.filter(file -> file.getFileName()
                            .toString()
                            .startsWith(".tinct-" + ProcessHandle.current().pid() + "-"))
                    .toList();
        }
    }
}
