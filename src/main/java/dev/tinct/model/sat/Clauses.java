package dev.tinct.model.sat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.IntegerVariableProto;
import dev.tinct.control.Budget;

/** A Boolean formula for CP-SAT. Constants may stand for literals, and are simplified away as constraints are added. */
final class Clauses {
    static final int TRUE = Integer.MAX_VALUE;
    static final int FALSE = not(TRUE);

    /** The work of building one constraint and loading it into CP-SAT, which its deterministic time leaves out. */
    static final long WORK_PER_CONSTRAINT = 1_500;

    /** The same for each literal in it. */
    static final long WORK_PER_LITERAL = 150;

    private final CpModelProto.Builder model = CpModelProto.newBuilder();
    private final IntegerVariableProto zeroOrOne =
            IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();
    private final Budget budget;
    private long unspent;
    private boolean open;

    Clauses(Budget budget) {
        this.budget = budget;
        this.open = !budget.isExhausted();
    }

    static int not(int literal) {
        return ~literal;
    }

    static boolean holds(int literal, CpSolverResponse response) {
        return literal < 0 ? !holds(not(literal), response) : literal == TRUE || response.getSolution(literal) == 1;
    }

    int newVariable() {
        charge(WORK_PER_CONSTRAINT);
        return model.addVariables(zeroOrOne).getVariablesCount() - 1;
    }

    void atLeastOne(int... literals) {
        if (count(literals, TRUE) == 0) {
            add(ConstraintProto.newBuilder().setBoolOr(variablesOf(literals)), literals.length);
        }
    }

    void atMostOne(int... literals) {
        int settled = count(literals, TRUE);
        if (settled > 1) {
            atLeastOne();
        } else if (settled == 1) {
            variablesOf(literals).getLiteralsList().forEach(literal -> atLeastOne(not(literal)));
        } else if (literals.length - count(literals, FALSE) > 1) {
            add(ConstraintProto.newBuilder().setAtMostOne(variablesOf(literals)), literals.length);
        }
    }

    void exactlyOne(int... literals) {
        if (count(literals, TRUE) == 0) {
            add(ConstraintProto.newBuilder().setExactlyOne(variablesOf(literals)), literals.length);
        } else {
            atMostOne(literals);
        }
    }

    /** Counts work that was done for the formula. */
    void charge(long work) {
        unspent += work;
        if (unspent >= Budget.WORK_PER_MILLISECOND) {
            open = budget.spend(unspent);
            unspent = 0;
        }
    }

    /** Tells whether the budget lasts. Once it does not, an encoder may stop, and the formula must not be solved. */
    boolean isOpen() {
        return open;
    }

    CpModelProto build() {
        return model.build();
    }

    private void add(ConstraintProto.Builder constraint, int literals) {
        model.addConstraints(constraint);
        charge(WORK_PER_CONSTRAINT + WORK_PER_LITERAL * literals);
    }

    private static BoolArgumentProto.Builder variablesOf(int[] literals) {
        BoolArgumentProto.Builder variables = BoolArgumentProto.newBuilder();
        for (int literal : literals) {
            if (literal != TRUE && literal != FALSE) {
                variables.addLiterals(literal);
            }
        }
        return variables;
    }

    private static int count(int[] literals, int constant) {
        int count = 0;
        for (int literal : literals) {
            count += literal == constant ? 1 : 0;
        }
        return count;
    }
}
