package outside;

import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;

/** Uses the pricer alone. */
public final class Prices {
    private Prices() {}

    public static void main(String[] arguments) {
        MwisResult result = MwisSolver.of(Generators.cycle(5)).maximum(new long[] {1, 2, 3, 4, 5}, Budget.unlimited());
        System.out.println("weight " + result.best().weight());
    }
}
