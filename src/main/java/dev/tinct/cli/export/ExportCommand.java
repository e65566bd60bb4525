package dev.tinct.cli.export;

import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.ChoiceConverter;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.options.SearchOptions;
import dev.tinct.cli.options.TextOutput;
import dev.tinct.cli.search.SolverLog;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.Dsatur;
import dev.tinct.model.Formulation;
import dev.tinct.model.MasterModel;
import dev.tinct.model.export.ModelFormat;
import dev.tinct.model.linear.LinearModel;
import dev.tinct.model.linear.ModelTooLargeException;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.FractionalBound;
import dev.tinct.solver.Method;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a model of the graph, as given, for another solver.",
        footer = {
            "  tinct export instances/queen8_8.col --model assignment --to lp --output queen.lp",
            "  tinct export instances/queen8_8.col --model boolean --colors 9 --to cnf | cadical",
            "  tinct export graph.col --model crossover --parent a.txt --parent b.txt --to mps"
        })
public final class ExportCommand extends BaseCommand {
    private static final List<Method> MODELS = List.of(
            Method.BRANCH_AND_PRICE,
            Method.CROSSOVER,
            Method.BOOLEAN,
            Method.RELAXED,
            Method.INTEGER,
            Method.ASSIGNMENT);

    @Parameters(paramLabel = "FILE", description = "The graph; - is standard input.")
    private Path file = InputOptions.STANDARD_STREAM;

    @Option(
            names = "--model",
            required = true,
            paramLabel = "M",
            converter = ModelName.class,
            completionCandidates = ModelNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. The first is the root's final master LP.")
    private Method model = Method.ASSIGNMENT;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "F",
            converter = FormatName.class,
            description = "One of ${COMPLETION-CANDIDATES}; cnf for the boolean model only.")
    private ModelFormat format = ModelFormat.LP;

    @Option(
            names = "--colors",
            paramLabel = "K",
            description = "Colors of the model. Default: those of a DSATUR coloring, or of the best parent.")
    private @Nullable Integer colors;

    @Mixin
    private ParentOptions parents = new ParentOptions();

    @Mixin
    private TextOutput output = new TextOutput();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    /** A model, and what to say about its colors. */
    record Export(LinearModel linear, String note) {}

    @Override
    public Integer call() throws IOException {
        check();
        Job job = search.job(input.read(file, session()), session().age(), session());
        try {
            Export export =
                    switch (model) {
                        case BRANCH_AND_PRICE -> master(job);
                        case CROSSOVER -> parents.crossover(job.graph(), colors, input.forText(session()));
                        default -> compact(Formulation.valueOf(model.name()), job.graph());
                    };
            return output.write(session(), out -> write(export, job, out));
        } catch (ModelTooLargeException e) {
            throw new UsageException(file + ": " + e.getMessage(), e);
        }
    }

    private void check() {
        search.check(session());
        if (search.stats()) {
            throw new UsageException("export has no statistics; 'tinct bound --stats' has those of the master");
        }
        parents.check(model == Method.CROSSOVER);
        if (format == ModelFormat.CNF && model != Method.BOOLEAN) {
            throw new UsageException("--to cnf needs --model boolean; write other models to lp, mps or gams");
        }
        UsageException.requireAtLeast("--colors", colors, 1);
        output.check(Stream.concat(Stream.of(file), parents.files().stream()).toList());
    }

    private Export compact(Formulation formulation, Graph graph) {
        int k = colors != null ? colors : Math.max(1, Dsatur.color(graph).colorCount());
        formulation.size(graph, k).requireRoomToExport();
        return new Export(formulation.build(graph, k).linear(), Words.count(k, "color"));
    }

    private Export master(Job job) {
        FractionalBound root = ColoringSolver.builder()
                .threads(job.threads())
                .seed(job.seed())
                .parameters(job.parameters())
                .presolve(false)
                .listener(new SolverLog(session(), job, search.quiet()))
                .build()
                .fractionalBound(job.graph(), job.budget());
        if (!root.isOptimal()) {
            session().warn("column generation stopped early, so the optimum of this master is no lower bound");
        }
        int n = job.graph().vertexCount();
        String note = root.isOptimal() ? "the root's final master" : "a master that has not converged";
        return colors == null
                ? new Export(MasterModel.minimizing(n, root.master()), note)
                : new Export(
                        MasterModel.deciding(n, root.master(), colors), note + ", " + Words.count(colors, "color"));
    }

    private void write(Export export, Job job, Writer out) throws IOException {
        format.writeComment("The " + model + " model of " + job.name() + ": " + export.note(), out);
        format.writeComment(export.linear().size().toString(), out);
        if (format == ModelFormat.CNF) {
            format.writeComment("With k colors, variable (v - 1) k + c says that vertex v has color c", out);
        }
        for (int v = 0; v < job.graph().vertexCount(); v++) {
            if (!job.graph().name(v).equals(Integer.toString(v + 1))) {
                format.writeComment("Vertex " + (v + 1) + " is " + job.graph().name(v), out);
            }
        }
        format.write(export.linear(), out);
    }

    static final class ModelName implements ITypeConverter<Method> {
        @Override
        public Method convert(String text) {
            return new ChoiceConverter<>(MODELS.toArray(Method[]::new)).convert(text);
        }
    }

    static final class ModelNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return MODELS.stream().map(Method::toString).iterator();
        }
    }

    static final class FormatName implements ITypeConverter<ModelFormat> {
        @Override
        public ModelFormat convert(String text) {
            return new ChoiceConverter<>(ModelFormat.values()).convert(text);
        }
    }
}
