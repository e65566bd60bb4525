package dev.tinct.solver;

import java.util.Locale;

/** The solver behind the assignment, Boolean, relaxed and integer models. */
public enum Backend {
    /** CP-SAT, which reasons in integers. */
    CP_SAT,
    /** SCIP, whose bounds rest on floating-point arithmetic. */
    SCIP;

    /** Returns the name on the command line, such as {@code cp-sat}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
