package dev.tinct.testing;

import dev.tinct.control.internal.Controls;
import dev.tinct.solver.internal.task.OwnParts;
import dev.tinct.solver.internal.task.Settings;

/** Changes to the settings of an internal search. */
public final class TestSettings {
    private TestSettings() {}

    public static Settings withParts(Settings old, OwnParts parts) {
        return new Settings(
                old.method(),
                old.threads(),
                old.seed(),
                old.certify(),
                old.backend(),
                old.crossover(),
                old.pricingFolder(),
                old.conflictWeights(),
                parts,
                old.controls());
    }

    public static Settings presolving(Settings settings) {
        return settings.withControls(
                Controls.of(settings.controls().parameters().with("presolve", true)));
    }
}
