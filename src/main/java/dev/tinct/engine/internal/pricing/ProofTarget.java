package dev.tinct.engine.internal.pricing;

/** What exact pricing is for in one round. The less that it must prove, the sooner it is done. */
public record ProofTarget(Kind kind, double value) {
    public static final ProofTarget NONE = new ProofTarget(Kind.NONE, Double.NaN);
    public static final ProofTarget NO_COLUMN_LEFT = new ProofTarget(Kind.NO_COLUMN_LEFT, Double.NaN);

    public enum Kind {
        /** Nothing: a pricer that has a heuristic is asked for nothing else. */
        NONE,
        /** That no column has a negative reduced cost at the LP's duals. */
        NO_COLUMN_LEFT,
        /** That Farley's bound reaches the value before it is rounded. */
        FRACTION,
        /** That Farley's bound reaches the value when it is rounded up. */
        WHOLE
    }

    IntegerDuals aim(IntegerDuals duals) {
        return kind == Kind.WHOLE ? duals.aimedAt(value) : duals;
    }

    boolean isReachedBy(LagrangianBound bound) {
        return kind == Kind.WHOLE ? bound.value() >= value : kind == Kind.FRACTION && bound.fraction() >= value;
    }
}
