package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.control.Parameter;
import dev.tinct.control.Parameters;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParameterOptionsTest {
    private static final String GRAPH = "instances/myciel3.col";

    @Test
    void theTableHasEveryParameter() {
        List<Map<String, Object>> rows =
                Cli.run("parameters", "--json").succeeds().jsonLines();

        assertThat(rows)
                .extracting(row -> row.get("name"))
                .isEqualTo(Parameters.all().stream().map(Parameter::name).toList());
        assertThat(rows).allSatisfy(row -> assertThat(row).containsKeys("default", "help"));
        assertThat(Cli.run("parameters").succeeds().out()).contains("list.max-rows", "700", "depth-first");
    }

    @Test
    void aSettingAppliesOnTopOfThePreset() {
        Map<?, ?> plain = statistics(textbook("--set", "pricing.early-stop=false"));
        Map<?, ?> listed = statistics(textbook("--set", "list.enumeration=true"));

        assertThat((Double) plain.get("rootBound")).isCloseTo(2.9, within(1e-6));
        assertThat((Integer) plain.get("nodes")).isGreaterThan(1);
        assertThat(((Map<?, ?>) plain.get("techniques")).get("list.enumeration"))
                .isNull();
        assertThat(((Map<?, ?>) listed.get("techniques")).get("list.enumeration"))
                .isNotNull();
    }

    @Test
    void aNodeLimitLeavesTheGapOpen() {
        Map<String, Object> stopped = textbook("--node-limit", "1");

        assertThat(textbook("--node-limit", "1000")).containsEntry("status", "optimal");
        assertThat(stopped)
                .containsEntry("lowerBound", 3)
                .containsEntry("upperBound", 4)
                .containsEntry("nodes", 1);
    }

    @Test
    void aMistakeIsRefusedBeforeTheSearch() {
        Cli.run("solve", GRAPH, "--set", "list.cut=false").isRefused("list.cuts");
        Cli.run("solve", GRAPH, "--set", "list.cuts").isRefused("--set");
        Cli.run("solve", GRAPH, "--preset", "fastest").isRefused("textbook");
        Cli.run("solve", GRAPH, "--node-limit", "-1").isRefused("--node-limit");
    }

    private static Map<String, Object> textbook(String option, String value) {
        return Cli.run("solve", GRAPH, "--json", "--stats", "--threads", 1, "--preset", "textbook", option, value)
                .json();
    }

    private static Map<?, ?> statistics(Map<String, Object> answer) {
        return (Map<?, ?>) answer.get("statistics");
    }
}
