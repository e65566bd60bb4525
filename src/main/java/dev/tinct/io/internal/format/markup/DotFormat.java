package dev.tinct.io.internal.format.markup;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.text.Lexer;
import dev.tinct.io.internal.text.Lexer.Kind;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Graphviz's DOT. JGraphT 1.5.3 is not used for it, because its importer drops the edges of {@code c -- {a b}} without
 * a word when a and b have appeared before.
 */
public final class DotFormat extends Format {
    public DotFormat() {
        super("dot", "dot", "gv");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        try {
            Lexer tokens = new Lexer(sample.lines(), true);
            tokens.take("strict");
            if (!tokens.take("graph") && !tokens.take("digraph")) {
                return Fit.NO;
            }
            if (tokens.isValue()) {
                tokens.value("a name");
            }
            return tokens.is("{") ? Fit.CERTAIN : Fit.NO;
        } catch (InputException e) {
            return Fit.NO;
        }
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        Lexer tokens = new Lexer(lines, true);
        new Parser(tokens, draft, new DeclaredVertices(lines, draft)).graph();
        if (tokens.kind() != Kind.END) {
            throw lines.error("text follows the end of the graph", "keep one graph in the file");
        }
    }

    /** The vertices of a subgraph, and its own subgraphs: a name means one only among those of the same parent. */
    private static final class Subgraph {
        final Set<Integer> members = new LinkedHashSet<>();
        final Map<String, Subgraph> children = new HashMap<>();
    }

    private static final class Parser {
        private final Lexer tokens;
        private final GraphDraft draft;
        private final DeclaredVertices nodes;
        private final Subgraph whole = new Subgraph();

        Parser(Lexer tokens, GraphDraft draft, DeclaredVertices nodes) {
            this.tokens = tokens;
            this.draft = draft;
            this.nodes = nodes;
        }

        void graph() throws IOException {
            tokens.take("strict");
            if (!tokens.take("digraph")) {
                tokens.expect("graph");
            }
            if (tokens.isValue()) {
                name();
            }
            block(whole);
            tokens.take(";");
            nodes.finish(true, Parser::shown);
        }

        /** Returns the ids as Graphviz draws them, with one backslash for two, unless that makes two of them equal. */
        private static List<String> shown(List<String> ids) {
            if (ids.stream().noneMatch(id -> id.contains("\\\\"))) {
                return ids;
            }
            List<String> drawn =
                    ids.stream().map(id -> id.replace("\\\\", "\\")).distinct().toList();
            return drawn.size() == ids.size() ? drawn : ids;
        }

        /** Reads statements in braces, and adds the vertices that they mention to the subgraph. */
        private void block(Subgraph graph) throws IOException {
            tokens.open("{");
            while (!tokens.close("}")) {
                if (tokens.take("edge")) {
                    if (attributes().containsKey("weight")) {
                        draft.ignore(Extra.EDGE_WEIGHTS);
                    }
                } else if (tokens.take("node") || tokens.take("graph")) {
                    if (attributes().containsKey("weight")) {
                        draft.ignore(Extra.DEFAULT_WEIGHTS);
                    }
                } else if (!tokens.take(";")) {
                    statement(graph);
                }
            }
        }

        private void statement(Subgraph graph) throws IOException {
            List<Set<Integer>> chain = new ArrayList<>(List.of(operand(graph)));
            while (tokens.is("--") || tokens.is("->")) {
                if (!tokens.take("--") && tokens.take("->")) {
                    draft.ignore(Extra.DIRECTIONS);
                }
                chain.add(operand(graph));
            }
            if (graph != whole) {
                chain.forEach(graph.members::addAll);
            }
            Map<String, String> attributes = attributes();
            for (int v : chain.size() == 1 ? chain.get(0) : Set.<Integer>of()) {
                nodes.describe(v, attributes::get);
            }
            for (int i = 1; i < chain.size(); i++) {
                for (int u : chain.get(i - 1)) {
                    for (int v : chain.get(i)) {
                        draft.edge(u, v, attributes.get(nodes.weightKey));
                    }
                }
            }
        }

        /** Reads a subgraph or a list of vertices. An assignment {@code key = value} has no vertex. */
        private Set<Integer> operand(Subgraph parent) throws IOException {
            Set<Integer> vertices = new LinkedHashSet<>();
            if (tokens.take("subgraph") || tokens.is("{")) {
                // A named subgraph may be opened again, and keeps its vertices.
                Subgraph graph = tokens.isValue()
                        ? parent.children.computeIfAbsent(name(), key -> new Subgraph())
                        : new Subgraph();
                if (tokens.is("{")) {
                    block(graph);
                }
                return new LinkedHashSet<>(graph.members);
            }
            do {
                String name = name();
                if (tokens.take("=")) {
                    name();
                    return vertices;
                }
                vertices.add(nodes.declare(name));
                while (tokens.take(":")) {
                    tokens.value("a port");
                }
            } while (tokens.take(","));
            return vertices;
        }

        private Map<String, String> attributes() throws IOException {
            Map<String, String> attributes = new HashMap<>();
            while (tokens.take("[")) {
                while (!tokens.take("]")) {
                    if (!tokens.take(",") && !tokens.take(";")) {
                        attributes.put(name().toLowerCase(Locale.ROOT), tokens.take("=") ? name() : "true");
                    }
                }
            }
            return attributes;
        }

        private String name() throws IOException {
            StringBuilder name = new StringBuilder(tokens.value("a name"));
            while (tokens.take("+")) {
                name.append(tokens.value("a string"));
            }
            return name.toString();
        }
    }
}
