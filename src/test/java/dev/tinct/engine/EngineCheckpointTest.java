package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.engine.EngineCheckpointException.Reason;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineCheckpointTest {
    @TempDir
    Path folder;

    private record Stop(int number) {}

    /** Two cycles of five rows, each held by single rows and by neighbors. */
    private static List<Column> cycles(UnaryOperator<Column> value) {
        return IntStream.range(0, 10)
                .boxed()
                .flatMap(row -> Stream.of(
                        Column.of(9 + row % 3, row), Column.of(10 + row % 4, row, row / 5 * 5 + (row + 1) % 5)))
                .map(value)
                .toList();
    }

    private static SetProblem priced(List<Column> columns, int longestList) {
        return SetProblem.partitioning(10, Costs.INTEGER, () -> new GroupPricer(columns, longestList));
    }

    private static SetProblem listed(List<Column> columns) {
        return SetProblem.partitioning(10, Costs.INTEGER, List.of(Subproblem.listed(columns)));
    }

    private BranchAndPrice.Builder saving() {
        return BranchAndPrice.builder().checkpoint(folder, "cycles");
    }

    private void assertRefused(BranchAndPrice.Builder solver, SetProblem problem, Reason reason, String words)
            throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("tinct.state"));
        assertThatThrownBy(() -> solver.build().solve(problem))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        EngineCheckpointException.class,
                        e -> assertThat(e.reason()).isEqualTo(reason));
        assertThat(folder.resolve("tinct.state")).hasBinaryContent(before);
    }

    @Test
    void anotherProblemIsRefused() throws IOException {
        List<Column> columns = cycles(column -> column);
        SetProblem problem = listed(columns).withConstraint(Constraint.atMost(Column::size, 30));
        saving().build().solve(problem);
        assertRefused(saving().checkpoint(folder, "rings"), problem, Reason.OTHER_PROBLEM, "'cycles' and not 'rings'");
        for (SetProblem other : List.of(
                listed(columns),
                problem.withSetCount(0, 9),
                problem.withRanges(
                        new int[10], IntStream.generate(() -> 1).limit(10).toArray()),
                listed(columns).withConstraint(Constraint.atMost(Column::size, 31)),
                listed(columns).withConstraint(Constraint.atMost(column -> 1, 30)),
                listed(cycles(column -> Column.of(column.cost() + 1, column.rows())))
                        .withConstraint(Constraint.atMost(Column::size, 30)),
                priced(columns, -1).withConstraint(Constraint.atMost(Column::size, 30)))) {
            assertRefused(saving(), other, Reason.OTHER_PROBLEM, "with other rows");
        }
    }

    @Test
    void aFileThatCannotBeTrustedIsRefused() throws IOException {
        SetProblem problem = listed(cycles(column -> column));
        saving().build().solve(problem);
        Path state = folder.resolve("tinct.state");
        byte[] whole = Files.readAllBytes(state);
        for (int place = 30; place < whole.length; place += 7) {
            byte[] changed = whole.clone();
            changed[place] ^= 4;
            Files.write(state, place % 2 == 0 ? changed : Arrays.copyOf(whole, place));
            assertRefused(saving(), problem, Reason.DAMAGED, "is damaged");
        }
        Files.writeString(state, "tinct-engine-checkpoint 2\n");
        assertRefused(saving(), problem, Reason.NEWER_FORMAT, "newer format 2");
        Files.writeString(state, "tinct-checkpoint 1\n");
        assertRefused(saving(), problem, Reason.OTHER_PROBLEM, "plain coloring");
        assertRefused(saving().checkpoint(state, "cycles"), problem, Reason.INACCESSIBLE, "is not a folder");
    }

    @Test
    void aSecondSolveIsKeptOut() {
        SetProblem problem = listed(cycles(column -> column));
        assertThatThrownBy(() -> saving().listener(progress -> saving().build().solve(problem))
                        .build()
                        .solve(problem))
                .hasMessageContaining("in use by another run");
        assertThat(saving().build().solve(problem).isOptimal()).isTrue();
    }

    @Test
    void aFailedSaveIsAWarning() {
        Result result = saving().listener(progress ->
                        folder.resolve("tinct.state.new/blocked").toFile().mkdirs())
                .build()
                .solve(listed(cycles(column -> column)));
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.warnings()).singleElement().asString().contains("could not be saved");
    }

    @Test
    void nodesThatWereGivenUpStayOpen() {
        List<Column> columns = cycles(column -> column).stream()
                .filter(column -> column.row(0) < 5)
                .toList();
        Pricer exact = new GroupPricer(columns);
        Pricer weak = question -> new Pricing(exact.price(question).columns(), Long.MAX_VALUE);
        for (int run = 0; run < 12; run++) {
            Result result = saving().nodeLimit(4).build().solve(SetProblem.partitioning(5, Costs.INTEGER, () -> weak));
            assertThat(result.lowerBound()).isLessThan(result.cost());
        }
        assertThat(saving().build()
                        .solve(SetProblem.partitioning(5, Costs.INTEGER, () -> weak))
                        .isOptimal())
                .isFalse();

        Result result = saving().build().solve(SetProblem.partitioning(5, Costs.INTEGER, () -> exact));
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.nodes()).isPositive();
    }

    @Test
    void theValuesOfListedColumnsNeedNoCodec() {
        List<Column> columns = cycles(column -> column.withValue(new Stop(column.row(0))));
        SetProblem problem = SetProblem.covering(
                10,
                Costs.INTEGER,
                List.of(Subproblem.listed(
                        columns.stream().filter(column -> column.size() == 2).toList())));
        Result first = saving().build().solve(problem);
        assertThat(first.solution()).anyMatch(column -> column.size() == 1);
        assertThat(saving().build().solve(problem).uses()).isEqualTo(first.uses());
    }

    @Test
    void anObjectThatCannotBeSavedIsNamed() {
        SetProblem problem = priced(cycles(column -> column.withValue(List.of(new Stop(column.row(0) + 1)))), -1);
        assertThatThrownBy(() -> saving().build().solve(problem))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(Stop.class.getName(), "has no codec");
        assertThatThrownBy(() -> saving().codec(Stop.class, stops(0)).build().solve(problem))
                .hasMessageContainingAll(Stop.class.getName(), "does not equal it");

        Result first = saving().codec(Stop.class, stops(1)).build().solve(problem);
        assertThat(saving().codec(Stop.class, stops(1)).build().solve(problem).uses())
                .isEqualTo(first.uses());
        assertThatThrownBy(() -> saving().build().solve(problem))
                .hasMessageContainingAll("holds", Stop.class.getName());
    }

    @Test
    void aQuantityThatCannotBeSavedIsNamedAtItsBranch() {
        SetProblem problem = priced(cycles(column -> column), -1)
                .withBranching(lp -> lp.keySet().stream().map(Way.Uses::new).toList());
        assertThatThrownBy(() -> saving().build().solve(problem))
                .hasMessageContainingAll(Way.Uses.class.getName(), "has no codec");
    }

    private static ValueCodec<Stop> stops(int factor) {
        return new ValueCodec<>() {
            @Override
            public void write(Stop stop, DataOutput out) throws IOException {
                out.writeInt(factor * stop.number());
            }

            @Override
            public Stop read(DataInput in) throws IOException {
                return new Stop(in.readInt());
            }
        };
    }

    /** The samples were saved in format 1, after a few nodes. They pin that format, so never make them again. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 1_000})
    void formatOneStillOpens(int longestList) throws IOException {
        List<Column> columns = cycles(column -> column.withValue(List.of(column.row(0), 7L, "stop")));
        SetProblem problem = priced(columns, longestList);
        try (InputStream sample =
                getClass().getResourceAsStream("format1/" + (longestList < 0 ? "priced" : "listing") + ".state")) {
            Files.copy(sample, folder.resolve("tinct.state"));
        }
        Result saved = saving().timeLimit(Duration.ZERO).build().solve(problem);
        assertThat(saved.lowerBound()).isFinite().isLessThan(saved.cost());

        Result result = saving().build().solve(problem);
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.cost())
                .isEqualTo(BranchAndPrice.builder().build().solve(problem).cost());
        assertThat(columns).containsAll(result.solution());
    }
}
