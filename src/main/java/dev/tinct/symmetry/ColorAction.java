package dev.tinct.symmetry;

import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A way for a group to permute k colors. Each orbit of colors is the set of cosets of a subgroup. */
final class ColorAction {
    /**
     * The chance that an orbit of colors gets a larger stabilizer than it needs. Most of the gain is in free orbits.
     */
    private static final double MAX_SPARE_CHANCE = 0.3;

    private final SmallGroup group;

    /** By color: its image under each element, and the subgroup that fixes it. */
    private final int[][] images;

    private final long[] stabilizers;

    private ColorAction(SmallGroup group, int k) {
        this.group = group;
        images = new int[k][group.order()];
        stabilizers = new long[k];
    }

    /**
     * Draws an action whose orbits of colors suit random vertices, so fixed vertices get their share of fixed colors.
     */
    static ColorAction random(Graph graph, SmallGroup group, int k, SplittableRandom random) {
        ColorAction action = new ColorAction(group, k);
        long[] subgroups = group.subgroups();
        double spareChance = MAX_SPARE_CHANCE * random.nextDouble() * random.nextDouble();
        for (int used = 0; used < k; ) {
            long subgroup = random.nextDouble() < spareChance
                    ? subgroups[random.nextInt(subgroups.length)]
                    : group.stabilizer(random.nextInt(graph.vertexCount()));
            while (used + group.order() / Long.bitCount(subgroup) > k) {
                subgroup = subgroups[random.nextInt(subgroups.length)];
            }
            used = action.addCosets(subgroup, used);
        }
        return action;
    }

    /** Makes a color of each coset, from this color on, and returns the next color. */
    private int addCosets(long subgroup, int first) {
        int[] colorOf = new int[group.order()];
        Arrays.fill(colorOf, -1);
        int next = first;
        for (int g = 0; g < colorOf.length; g++) {
            if (colorOf[g] < 0) {
                stabilizers[next] = group.conjugate(subgroup, g);
                for (int h : group.members(subgroup).toArray()) {
                    colorOf[group.product(h, g)] = next;
                }
                next++;
            }
        }
        for (int g = 0; g < colorOf.length; g++) {
            for (int h = 0; h < colorOf.length; h++) {
                images[colorOf[g]][h] = colorOf[group.product(g, h)];
            }
        }
        return next;
    }

    /** Returns the images of a color by element, to be read only. */
    int[] images(int color) {
        return images[color];
    }

    long stabilizer(int color) {
        return stabilizers[color];
    }
}
