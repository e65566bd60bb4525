package dev.tinct.engine.internal.lp;

import java.util.stream.IntStream;

/** A simplex state with each variable measured from a bound, and costs in a given unit. */
final class ShiftedBasis implements SolvedBasis {
    private final SimplexState t;
    private final double unit;
    private final double[] norms;

    /** The positions whose variable has no lower bound, and is measured down from its upper one. */
    private final int[] flipped;

    ShiftedBasis(SimplexState state, double unit) {
        t = state;
        this.unit = unit;
        norms = new double[t.m];
        t.inverse.rowNorms(norms);
        flipped = IntStream.range(0, t.m).filter(this::isFlipped).toArray();
    }

    private boolean isFlipped(int position) {
        return Double.isInfinite(t.lower(t.head[position]));
    }

    private int index(int variable) {
        return variable < 0 ? ~variable : t.m + variable;
    }

    @Override
    public int rowCount() {
        return t.m;
    }

    @Override
    public int columnCount() {
        return t.model.columnCount();
    }

    @Override
    public int columnAt(int position) {
        return t.head[position] < t.m ? ~t.head[position] : t.head[position] - t.m;
    }

    @Override
    public double valueAt(int position) {
        int v = t.head[position];
        return isFlipped(position) ? t.upper(v) - t.values[position] : t.values[position] - t.lower(v);
    }

    @Override
    public double upperAt(int position) {
        return t.upper(t.head[position]) - t.lower(t.head[position]);
    }

    @Override
    public double normAt(int position) {
        return norms[position];
    }

    @Override
    public boolean isFixed(int variable) {
        return t.directions[index(variable)] == 0;
    }

    @Override
    public double reducedCost(int variable) {
        return t.directions[index(variable)] * t.reducedCosts[index(variable)] / unit;
    }

    @Override
    public void computeColumn(int variable, double[] column) {
        t.solveColumn(index(variable), column);
        for (int p : flipped) {
            column[p] = -column[p];
        }
        if (t.directions[index(variable)] < 0) {
            BasisInverse.addMultiple(column, -2, column);
        }
    }
}
