package dev.tinct.io.internal.format.numbered;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * KONECT's bipartite networks, which start with {@code % bip} and number each side from 1. The vertices are named L1,
 * L2, ... and R1, R2, ... KONECT's other networks are plain edge lists.
 */
public final class KonectFormat extends Format {
    private static final Pattern SIZES = Pattern.compile("%\\s*+(\\d{1,18})\\s++(\\d{1,9})\\s++(\\d{1,9})");

    public KonectFormat() {
        super("konect-bipartite");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        return sample.firstLine().matches("%\\s*+bip([\\s,;].*)?") ? Fit.CERTAIN : Fit.NO;
    }

    /** The numbers of edges and of each side's vertices that a file states. */
    public record Sizes(long edges, long left, long right) {}

    /** Reads the sizes from a comment above the edges. Without one, they are 0. */
    public static Sizes sizes(Sample sample) throws IOException {
        Lines lines = sample.lines();
        while (lines.nextFilled() && lines.isComment()) {
            Matcher sizes = SIZES.matcher(lines.text().strip());
            if (sizes.matches()) {
                return new Sizes(
                        Long.parseLong(sizes.group(1)), Long.parseLong(sizes.group(2)), Long.parseLong(sizes.group(3)));
            }
        }
        return new Sizes(0, 0, 0);
    }

    /** Tells whether the weight -1 takes an edge away again. */
    public static boolean isDynamic(Sample sample) throws IOException {
        return sample.firstLine().matches("%\\s*+\\w++\\s++dynamic");
    }

    public static InputException removal(Lines at) {
        return at.error(
                "the network is dynamic, and this line removes an edge",
                "list just the edges that remain at the time that you mean");
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        Sizes sizes = sizes(lines.sample());
        boolean dynamic = isDynamic(lines.sample());
        draft.sides("column 1", "column 2");
        // How many vertices the first side has may show only at the end, so the pairs wait.
        IntArrayList ends = new IntArrayList();
        List<String> weights = new ArrayList<>();
        int[] counts = new int[2];
        int lowestRight = Integer.MAX_VALUE;
        while (lines.nextData()) {
            ends.add(end(lines, counts, 0));
            ends.add(end(lines, counts, 1));
            lowestRight = Math.min(lowestRight, ends.topInt());
            weights.add(lines.word().intern());
            if (dynamic && weights.get(weights.size() - 1).startsWith("-")) {
                throw removal(lines);
            }
        }
        boolean sized = sizes.left() >= counts[0] && sizes.right() >= counts[1];
        long left = sized ? sizes.left() : counts[0];
        long right = sized ? sizes.right() : counts[1];
        // Some collections keep the mark, but number the second side after the first.
        long shift = draft.isMatrix() || (lowestRight >= left && !sized) ? 0 : left;
        draft.rows().count(left);
        draft.vertices().count(shift + right);
        if (shift > 0) {
            draft.vertices().names(v -> v < left ? "L" + (v + 1) : "R" + (v - left + 1));
        }
        for (int i = 0; i < weights.size(); i++) {
            draft.edge(ends.getInt(2 * i), (int) shift + ends.getInt(2 * i + 1), weights.get(i));
        }
        draft.checkEdgeCount(sized ? sizes.edges() : 0, true);
    }

    /** Takes one end of an edge, and returns it counted from 0. */
    private static int end(Lines lines, int[] counts, int side) throws InputException {
        int number = Limits.checkVertices(lines.number("a vertex number"), lines);
        if (number == 0) {
            throw lines.error(
                    "KONECT numbers each side from 1, not from 0", "correct the vertex, or give --format edges");
        }
        counts[side] = Math.max(counts[side], number);
        return number - 1;
    }
}
