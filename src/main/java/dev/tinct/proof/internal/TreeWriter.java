package dev.tinct.proof.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the steps of a tree, one a line. A line depends on no other, so the text of subtrees can be written apart and
 * put together in preorder. Weights are arrays by vertex; vertices are those of the tree's graph, also below a join.
 */
public final class TreeWriter {
    private final Writer out;

    public TreeWriter(Writer out) {
        this.out = out;
    }

    /** An odd number of distinct vertices, and the weight on the cut that they define. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Cut(int[] vertices, long weight) {}

    /** Two subtrees follow: first the one that joins the groups of u and v, then the one that separates them. */
    public void branch(int u, int v) throws IOException {
        out.write("branch " + (u + 1) + " " + (v + 1) + "\n");
    }

    /** Closes a node by Farley's bound over all independent sets. */
    public void leaf(long[] weights) throws IOException {
        write(weighted("leaf", weights));
    }

    /** One subtree follows, with a pool of the maximal sets in the gap; no set weighs more than {@code maximum}. */
    public void enumerate(long[] weights, long maximum) throws IOException {
        write(weighted("enumerate " + maximum, weights));
    }

    /** One subtree follows, without the pool's sets that are too light. */
    public void restrict(long[] weights, List<Cut> cuts) throws IOException {
        write(withCuts(weighted("restrict", weights), cuts));
    }

    /** Closes a node by Farley's bound over the pool. */
    public void poolLeaf(long[] weights, List<Cut> cuts) throws IOException {
        write(withCuts(weighted("pool-leaf", weights), cuts));
    }

    /** Closes a node by the checker's own search for a cover from the pool, which these weights prune. */
    public void cover(long[] weights) throws IOException {
        write(weighted("cover", weights));
    }

    /** Copies steps that another tree writer wrote. */
    public void copy(Reader steps) throws IOException {
        steps.transferTo(out);
    }

    private static StringBuilder weighted(String step, long[] weights) {
        StringBuilder line = new StringBuilder(step).append(' ');
        line.append(Arrays.stream(weights).filter(weight -> weight != 0).count());
        for (int v = 0; v < weights.length; v++) {
            if (weights[v] != 0) {
                line.append(' ').append(v + 1).append(' ').append(weights[v]);
            }
        }
        return line;
    }

    private static StringBuilder withCuts(StringBuilder line, List<Cut> cuts) {
        line.append(' ').append(cuts.size());
        for (Cut cut : cuts) {
            line.append(' ').append(cut.vertices().length);
            for (int v : cut.vertices()) {
                line.append(' ').append(v + 1);
            }
            line.append(' ').append(cut.weight());
        }
        return line;
    }

    private void write(StringBuilder line) throws IOException {
        out.append(line.append('\n'));
    }
}
