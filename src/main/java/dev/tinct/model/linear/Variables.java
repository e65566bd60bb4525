package dev.tinct.model.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** The variables of a {@link LinearModel}, numbered from 0 in the order of their making. None may be negative. */
public final class Variables {
    /** The upper bound of a variable that has none. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    private final Names names = new Names();
    private final IntArrayList lower = new IntArrayList();
    private final IntArrayList upper = new IntArrayList();
    private final IntArrayList cost = new IntArrayList();
    private final BitSet real = new BitSet();

    Variables() {}

    int add(String symbol, int[] subscript, int least, int most, boolean isReal) {
        int variable = count();
        names.add(symbol, subscript);
        lower.add(least);
        upper.add(most);
        cost.add(0);
        real.set(variable, isReal);
        return variable;
    }

    void fix(int variable, int value) {
        lower.set(variable, value);
        upper.set(variable, value);
    }

    void setCost(int variable, int value) {
        cost.set(variable, value);
    }

    public int count() {
        return lower.size();
    }

    public String name(int variable) {
        return names.get(variable);
    }

    public int lower(int variable) {
        return lower.getInt(variable);
    }

    public int upper(int variable) {
        return upper.getInt(variable);
    }

    /** Returns the coefficient in the objective. */
    public int cost(int variable) {
        return cost.getInt(variable);
    }

    public boolean isReal(int variable) {
        return real.get(variable);
    }

    public boolean isBinary(int variable) {
        return !isReal(variable) && lower(variable) == 0 && upper(variable) == 1;
    }
}
