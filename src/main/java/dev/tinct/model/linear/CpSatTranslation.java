package dev.tinct.model.linear;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.tinct.control.Budget;
import dev.tinct.model.linear.ModelRows.Sense;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * States a {@link LinearModel} for CP-SAT, which has integer variables only. A real variable is counted in steps of
 * the model's resolution, and every row and the objective are multiplied by that resolution to match.
 */
final class CpSatTranslation {
    private static final long WORK_PER_ROW = 2_000;

    private final LinearModel model;
    private final Variables variables;
    private final ModelRows rows;

    CpSatTranslation(LinearModel model) {
        this.model = model;
        this.variables = model.variables();
        this.rows = model.rows();
    }

    /** Returns the model with an objective to minimize, or nothing if the budget ends first. */
    Optional<CpModelProto> translate(Budget budget) {
        CpModelProto.Builder proto = CpModelProto.newBuilder();
        for (int variable = 0; variable < variables.count(); variable++) {
            long steps = variables.isReal(variable) ? model.resolution() : 1;
            proto.addVariables(IntegerVariableProto.newBuilder()
                    .addDomain(steps * variables.lower(variable))
                    .addDomain(steps * variables.upper(variable)));
            if (model.suggestion().length > 0) {
                proto.getSolutionHintBuilder().addVars(variable).addValues(steps * model.suggestion()[variable]);
            }
        }
        for (int row = 0; row < rows.count(); row++) {
            if (!budget.spend(WORK_PER_ROW)) {
                return Optional.empty();
            }
            if (!model.isRedundant(row)) {
                proto.addConstraints(ConstraintProto.newBuilder().setLinear(constraint(row)));
            }
        }
        CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
        IntStream.range(0, variables.count())
                .filter(variable -> variables.cost(variable) != 0)
                .forEach(variable -> objective
                        .addVars(variable)
                        .addCoeffs((model.maximizes() ? -1 : 1) * scaled(variables.cost(variable), variable)));
        if (objective.getVarsCount() > 0) {
            proto.setObjective(objective);
        }
        return Optional.of(proto.build());
    }

    private LinearConstraintProto.Builder constraint(int row) {
        LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            linear.addVars(rows.variable(entry)).addCoeffs(scaled(rows.coefficient(entry), rows.variable(entry)));
        }
        long rightSide = (long) rows.rightSide(row) * model.resolution();
        return linear.addDomain(rows.sense(row) == Sense.AT_MOST ? Long.MIN_VALUE : rightSide)
                .addDomain(rows.sense(row) == Sense.AT_LEAST ? Long.MAX_VALUE : rightSide);
    }

    private long scaled(long coefficient, int variable) {
        return variables.isReal(variable) ? coefficient : coefficient * model.resolution();
    }
}
