package dev.tinct.engine.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.engine.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiverseChoiceTest {
    @Test
    void aLongRunOfTiesThroughTheSameRowsDoesNotFillTheChoice() {
        int rows = 60;
        List<Column> triples = new ArrayList<>();
        for (int a = 0; a < rows; a++) {
            for (int b = a + 1; b < rows; b++) {
                for (int c = b + 1; c < rows; c++) {
                    triples.add(Column.of(-3, a, b, c));
                }
            }
        }
        DiverseChoice choice = new DiverseChoice(20, triples.size(), 1);
        IntStream.range(0, triples.size()).forEach(j -> choice.offer(j, j == 777 ? 2_000 : j % 2 == 0 ? 1_000 : -5));

        List<Column> chosen = choice.take(triples.toArray(Column[]::new), rows);

        assertThat(chosen).hasSize(20).startsWith(triples.get(777));
        assertThat(chosen.subList(1, 20)).allMatch(column -> triples.indexOf(column) % 2 == 0);
        assertThat(IntStream.range(0, rows))
                .allMatch(row ->
                        chosen.stream().mapToInt(column -> column.count(row)).sum() <= 2);
    }
}
