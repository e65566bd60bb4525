package dev.tinct.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Solves in a class loader that has no OR-Tools, where any attempt to use it shows as a warning. */
class WithoutOrToolsTest {
    @Test
    void easyGraphsNeverAskForTheNativeLibrary() throws Exception {
        assertThat(isolated(Easy.class)).isEqualTo("optimal with 7 colors, proved by mycielski []");
    }

    @Test
    void theOtherStrategiesGoOnWhenItCannotBeLoaded() throws Exception {
        assertThat(isolated(Hard.class)).startsWith("between 9 and 10 colors").contains("branch-and-price cannot run");
    }

    @Test
    void aMethodThatNeedsItReturnsItsBestWithNoTimeLimit() throws Exception {
        assertThat(isolated(OnlyTree.class))
                .containsPattern("^between [34] and 5 colors")
                .contains("branch-and-price cannot run");
    }

    @Test
    void clauseLearningDoesNotNeedIt() throws Exception {
        assertThat(isolated(OnlySat.class)).isEqualTo("optimal with 5 colors, proved by sat []");
    }

    public static final class Easy implements Callable<String> {
        @Override
        public String call() {
            return solve(Method.AUTO, Generators.mycielski(6), Budget.unlimited());
        }
    }

    public static final class Hard implements Callable<String> {
        @Override
        public String call() {
            Budget budget = Budget.unlimited().withWorkLimit(500 * Budget.WORK_PER_MILLISECOND);
            return solve(Method.AUTO, Generators.queen(9, 9), budget);
        }
    }

    public static final class OnlyTree implements Callable<String> {
        @Override
        public String call() {
            return solve(Method.BRANCH_AND_PRICE, Generators.mycielski(4), Budget.unlimited());
        }
    }

    public static final class OnlySat implements Callable<String> {
        @Override
        public String call() {
            return solve(Method.SAT, Generators.mycielski(4), Budget.unlimited());
        }
    }

    private static String solve(Method method, Graph graph, Budget budget) {
        ColoringResult result =
                ColoringSolver.builder().method(method).threads(1).build().solve(graph, budget);
        return result + " " + result.statistics().warnings();
    }

    private static String isolated(Class<? extends Callable<String>> task) throws Exception {
        URL[] path = Stream.of(ColoringSolver.class, IntArrayList.class, task)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Object copy = loader.loadClass(task.getName()).getConstructor().newInstance();
            return (String) ((Callable<?>) copy).call();
        }
    }
}
