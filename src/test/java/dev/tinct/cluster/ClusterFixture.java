package dev.tinct.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.proof.CertificateChecker;
import dev.tinct.proof.CheckedCertificate;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** What the tests with real processes share: a graph, its check, and the end of every process. */
abstract class ClusterFixture {
    static final String AT_WORK = "asked whether";

    @TempDir
    Path folder;

    private final List<Member> members = new ArrayList<>();
    Path graphFile;
    Path certificate;

    @Test
    @Retention(RetentionPolicy.RUNTIME)
    @EnabledIfEnvironmentVariable(named = "TINCT_CLUSTER_SCENARIOS", matches = "all")
    @interface Scenario {}

    @BeforeEach
    void writeAGraphWithATreeOfAFewSeconds() throws Exception {
        graphFile = randomGraph(100);
        certificate = folder.resolve("graph.cert");
    }

    @AfterEach
    void killTheMembers() {
        members.forEach(Member::close);
    }

    Path randomGraph(int vertices) throws Exception {
        Path file = folder.resolve("random" + vertices + ".col");
        assertThat(start("generate", "random", vertices, 0.5, "--seed", 2, "--output", file)
                        .exitCode())
                .isZero();
        return file;
    }

    /** Returns a member that will not outlive the test. */
    Member keep(Member member) {
        members.add(member);
        return member;
    }

    Member start(Object... arguments) throws IOException {
        return keep(Member.tinct(folder, arguments));
    }

    Member start(List<Object> arguments, Object... more) throws IOException {
        return start(Stream.concat(arguments.stream(), Stream.of(more)).toArray());
    }

    Path newKey(String name) throws Exception {
        Path key = folder.resolve(name);
        ProcessBuilder script = new ProcessBuilder("scripts/tinct-cluster-key", key.toString());
        script.environment().put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(script.start().waitFor()).isZero();
        return key;
    }

    /** The certificate holds a coloring and a proof of as many colors, so it shows by itself that both are right. */
    void assertProved(Member solver) throws Exception {
        assertThat(solver.exitCode()).as(solver.err()).isZero();
        Graph graph = GraphReader.read(graphFile);
        CheckedCertificate checked = CertificateChecker.check(graph, certificate);
        assertThat(checked.isOptimal()).isTrue();
        assertThat(checked.certifiedBound()).isEqualTo(15);
        assertThat(solver.out()).contains("chromatic number is 15");
    }

    static void assertHasWorked(Member worker) throws InterruptedException {
        worker.await("solved nodes", () -> worker.err().matches("(?s).*solved [1-9].*"));
    }
}
