package outside;

import dev.tinct.engine.Branch;
import dev.tinct.engine.BranchingProblem;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.proof.CertificateChecker;
import dev.tinct.proof.CheckedCertificate;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Method;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicLong;

/** Colors a graph with a branching rule and a pricer of its own, and checks the certificate. */
public final class OwnParts {
    private static final AtomicLong BRANCHES = new AtomicLong();
    private static final AtomicLong PRICINGS = new AtomicLong();

    private OwnParts() {}

    public static void main(String[] arguments) throws Exception {
        Graph graph = Generators.mycielski(4);
        ColoringResult result = ColoringSolver.builder()
                .method(Method.BRANCH_AND_PRICE)
                .branchingRule(() -> OwnParts::mostFractional)
                .pricer(core -> problem -> {
                    PRICINGS.incrementAndGet();
                    return new HeaviestSet(core, problem).find();
                })
                .certify(true)
                .build()
                .solve(graph);
        Path file = Path.of("own-parts.cert");
        result.writeCertificate(file);
        CheckedCertificate checked = CertificateChecker.check(graph, file);
        System.out.println(result.upperBound() + " colors, " + checked.certifiedBound() + " certified by "
                + result.provedBy() + ", own rule " + usage(BRANCHES) + ", own pricer " + usage(PRICINGS));
    }

    private static Branch mostFractional(BranchingProblem node) {
        BRANCHES.incrementAndGet();
        return Collections.min(node.candidates(), Comparator.comparingDouble(pair -> Math.abs(pair.fraction() - 0.5)));
    }

    private static String usage(AtomicLong calls) {
        return calls.get() > 0 ? "called" : "never called";
    }
}
