package outside;

import dev.tinct.graph.Generators;
import dev.tinct.jgrapht.TinctColoring;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Method;
import org.jgrapht.generate.NamedGraphGenerator;

/** Uses the solver with its native library, and the JGraphT adapter. */
public final class Colors {
    private Colors() {}

    public static void main(String[] arguments) {
        ColoringSolver solver = ColoringSolver.builder().method(Method.BOOLEAN).build();
        int direct = solver.solve(Generators.mycielski(3)).upperBound();
        int adapted = new TinctColoring<>(NamedGraphGenerator.petersenGraph())
                .getColoring()
                .getNumberColors();
        System.out.println(direct + " colors, and " + adapted + " through JGraphT");
    }
}
