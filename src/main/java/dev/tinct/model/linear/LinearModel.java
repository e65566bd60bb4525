package dev.tinct.model.linear;

import dev.tinct.model.linear.ModelRows.Sense;

/**
 * A mixed-integer linear model whose data are all integers, so that every solver and file gets exactly the same one.
 * Variables and rows are named by a symbol and a subscript, whose indices count from 0 here and from 1 in a file.
 */
public final class LinearModel {
    private final Variables variables = new Variables();
    private final ModelRows rows = new ModelRows();
    private final int resolution;
    private String objectiveTag = "OBJ";
    private boolean maximizes;
    private int[] suggestion = {};

    /** Starts a model whose real variables, if any, are whole at some optimum. */
    public LinearModel() {
        this(1);
    }

    /** Starts a model whose real variables are multiples of {@code 1 / resolution} at some optimum. */
    public LinearModel(int resolution) {
        this.resolution = resolution;
    }

    public int binary(String symbol, int... subscript) {
        return integer(0, 1, symbol, subscript);
    }

    public int integer(int least, int most, String symbol, int... subscript) {
        return variables.add(symbol, subscript, least, most, false);
    }

    /** Adds a real variable from 0 to {@code most}, which may be {@link Variables#UNBOUNDED}. */
    public int real(int most, String symbol, int... subscript) {
        return variables.add(symbol, subscript, 0, most, true);
    }

    public void fix(int variable, int value) {
        variables.fix(variable, value);
    }

    public ModelRows.Sum row(String tag, int... subscript) {
        return rows.add(tag, subscript);
    }

    /** Makes it the objective to minimize the sum of these variables. */
    public void minimize(String tag, int[] terms) {
        objectiveTag = tag;
        addToObjective(1, terms);
    }

    /** Makes it the objective to maximize the sum of these variables. */
    public void maximize(String tag, int[] terms) {
        objectiveTag = tag;
        maximizes = true;
        addToObjective(1, terms);
    }

    public void addToObjective(int coefficient, int[] terms) {
        for (int variable : terms) {
            variables.setCost(variable, coefficient);
        }
    }

    /** Suggests a whole value for each variable, from which a solver may start. */
    public void suggest(int[] values) {
        suggestion = values;
    }

    /** Returns the suggested values, or none. */
    int[] suggestion() {
        return suggestion;
    }

    public Variables variables() {
        return variables;
    }

    public ModelRows rows() {
        return rows;
    }

    public String objectiveTag() {
        return objectiveTag;
    }

    public boolean maximizes() {
        return maximizes;
    }

    public ModelSize size() {
        return new ModelSize(variables.count(), rows.count(), rows.entryCount());
    }

    int resolution() {
        return resolution;
    }

    /** Tells whether the variables' bounds alone satisfy a row, as they often do once some are fixed. */
    boolean isRedundant(int row) {
        long least = 0;
        long most = 0;
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            long atLower = (long) rows.coefficient(entry) * variables.lower(rows.variable(entry));
            long atUpper = (long) rows.coefficient(entry) * variables.upper(rows.variable(entry));
            least += Math.min(atLower, atUpper);
            most += Math.max(atLower, atUpper);
        }
        return (rows.sense(row) == Sense.AT_LEAST || most <= rows.rightSide(row))
                && (rows.sense(row) == Sense.AT_MOST || least >= rows.rightSide(row));
    }
}
