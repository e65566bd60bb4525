package dev.tinct.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files as people write them. Each row has the file, the graph, and a part of the warnings, if there are any. */
class DialectsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            P EDGE 3 2 / E 1 2 / E 2 3                    @ 1-2 2-3     @
            p,edge,3,2 / "e","1","2", / e;2;3 /           @ 1-2 2-3     @
            p edge 4 2 / e 1 2 / e 0 1 /                  @ 0-1 1-2 3   @
            My graph / p col 2 1 / e 1 2 /                @ 1-2         @ skipped line 1 as a title
            c---- / p edge 3 4 / e 1 2 / e 2 3 /          @ 1-2 2-3     @
            p edge 3 3 / e 1 2 / e 2 3 /                  @ 1-2 2-3     @ only 2 of the 3 edges
            p edge 2 2 / e 1 1 / e 1 2 5 / n 1 4 /        @ 1-2         @ ignored 1 loop, edge weights, vertex weights
            p band 2 1 / e 1 2 /                          @ 1-2         @ bandwidth coloring
            p edge 2 1 / e 1 2 / f 1 1 /                  @ 1-2         @ 'f' lines state another problem
            %%MatrixMarket matrix array real general / 2 2 / 0 / 1.5 / 0 / 0 / @ 1-2 @ edge weights
            &BP_ /                                        @ 0-1 1-2 0-2 @ edge directions
            >A geng / >>graph6<<Bg / >Z 1 graphs /        @ 0-1 1-2     @
            3 1 / 3 /  / 1 /                              @ 1-3 2       @
            """)
    void markedFormats(String file, String graph, String warning) throws IOException {
        assertReads(file, graph, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            a b / b c / d /                               @ a-b b-c d   @
            c e / e p / p c /                             @ c-e c-p e-p @
            Source;Target / a;b / b;c /                   @ a-b b-c     @
            sep=; / FROM;TO; / a;b; / ;; / b;c; /         @ a-b b-c     @
            id,target,source / 1,a,b / 2,b,c /            @ a-b b-c     @ other columns
            ,x,y / 0,a,b / 1,b,c /                        @ a-b b-c     @ other columns
            Clashes, spring / Exam 1,Exam 2 / a,b / b,c / @ a-b b-c     @ skipped line 1 as a title
            All the exam clashes / a,b / b,c / c,a /      @ a-b a-c b-c @ skipped line 1 as a title
            left,right / 1,2 / 2,3 /                      @ 1-2 2-3     @
            ant,bee / cat,dog / dog,elk /                 @ ant-bee cat-dog dog-elk @ --format edges-header
            Spring report, / , / a,b / b,c /              @ a-b b-c     @ skipped line 1 as a title
            a b / b c / c 1 / 1 2 /                       @ 1-2 1-c a-b b-c @
            a b / b c / 1 2 /                             @ 1-2 a-b b-c @
            Math1,Math2 / a,b /                           @ a-b         @ it could also be an edge
            node1,node2 / a,b /                           @ a-b         @
            source,target / source,a /                    @ a-source    @ it could also be an edge
            4 2 / 0\t1 / 1\t2 /                           @ 0-1 1-2 3   @ the size of the graph
            1 2\t0.5 / 2 3\t0.5 /                         @ 1-2 2-3     @ other columns
            v1,v2 / v2,v3 /                               @ v1-v2 v2-v3 @
            "a,""x",b / b,O'Neil /                        @ O'Neil-b a,"x-b @
            1,2.0 / 2,3.000e+00 /                         @ 1-2 2-3     @
            (0, 1) / (1, 2) /                             @ 0-1 1-2     @
            a -> b / b -> c /                             @ a-b b-c     @ edge directions
            0 1 {} / 1 2 {} /                             @ 0-1 1-2     @
            0 1 {'weight': 2, 'x': 1} / 1 2 {} /          @ 0-1 1-2     @ other columns
            1 2 5 / 2 3 7 / 1 3 2 /                       @ 1-2 1-3 2-3 @ other columns
            1001,1002, / 1001,1003, / 1002,1003, /        @ 1001-1002 1001-1003 1002-1003 @
            Ann,Bob / ANN,Bob /                           @ ANN-Bob Ann-Bob @ look alike
            1,2 / 01,2 /                                  @ 01-2 1-2    @ look alike
            1,2 / 2,3 / 3,4 / 4,l /                       @ 1-2 2-3 3-4 4-l @ 'l' was read as a vertex
            a,b / #c,a / b,d /                            @ a-b b-d     @ put that in double quotes
            a,b / "#c",a /                                @ #c-a a-b    @
            Zoe\u0308,b / Zo\u00eb,c /                    @ Zoë-b Zoë-c @
            4 2 / 0 1 / 1 2 /                             @ 0-1 1-2 3   @ it could also be an edge
            4 6 / 0 1 / 0 2 / 0 3 / 1 2 / 1 3 / 2 3 /     @ 0-1 0-2 0-3 1-2 1-3 2-3 @
            3 2 / 1 2 / 1 3 /                             @ 1-2 1-3     @ it could also be an edge (--format edges-plain)
            4 5 / 0 1 / 1 2 /                             @ 0-1 1-2 3   @ may be cut short
            1 2 / 2 3 / 3 1 /                             @ 1-2 1-3 2-3 @
            a: b, c / b: a / d: /                         @ a-b a-c d   @
            a: b, c / b: a, c / c: a, b, e /              @ a-b a-c b-c c-e @ 'e' was read as a vertex, but has no list
            """)
    void edgeLists(String file, String graph, String warning) throws IOException {
        assertReads(file, graph, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            3 / 0 1 0 / 1 0 1 / 0 1 0 /                   @ 1-2 2-3     @
            010 / 101 / 010                               @ 1-2 2-3     @
            [[0, 1, 0], /  [1, 0, 1], /  [0, 1, 0]] /     @ 1-2 2-3     @
            0 1 0 / 0 0 1 / 0 0 0 /                       @ 1-2 2-3     @
            0 1 0 / 0 0 1 / 1 0 0 /                       @ 1-2 1-3 2-3 @ edge directions
            0;2,5;0 / 2,5;0;1 / 0;1;0 /                   @ 1-2 2-3     @ edge weights
            a,b,c / 0,1,0 / 1,0,1 / 0,1,0 /               @ a-b b-c     @
            a 0 1 0 / b 1 0 1 / c 0 1 0 /                 @ a-b b-c     @
            exam,a,b,c / c,,x, / a,,x, / b,x,,x /         @ a-b b-c     @
            1 2 3 / 1 0 1 0 / 2 1 0 1 / 3 0 1 0 /         @ 1-2 2-3     @
            Table t(i,j) /    a  b / a     1 / c     1 / +  c / d  1 ; @ a-b b-c c-d @ edge directions
            """)
    void matrices(String file, String graph, String warning) throws IOException {
        assertReads(file, graph, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            graph { a -- b; c -- {a b} }                  @ a-b a-c b-c @
            STRICT GRAPH g { rankdir=LR a:n--b:s:e [label=<<b>x</b>>] "c" + "d", e } @ a-b cd e @
            graph { subgraph s { a b } c -- subgraph s {} -1.5--2 } @ -1.5-2 a-c b-c @
            digraph { a -> b [weight=2] }                 @ a-b         @ edge directions, edge weights
            graph [ node [ id 1 label "&#196;" ] node [ id 5000000000 label "b" ] edge [ source 1 target 5000000000 ] ] @ b-Ä @
            graph [ directed 1 node [ id 1 label "x" ] node [ id 2 label "x" g [ x 1e-05 ] ] ] @ 1 2 @ edge directions
            <graphml><graph edgedefault="directed"><edge source="a" target="b"/><node id="a"><graph><node id="b"/></graph></node></graph></graphml> @ a-b @ edge directions
            """)
    void nestedFormats(String file, String graph, String warning) throws IOException {
        assertReads(file, graph, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            ^ /^                                          @ in: the file is empty
            e 1 2 / e 2 3 /                               @ in:1: the line 'p edge VERTICES EDGES' is missing
            p edge 3 2 / e 1 2 / e 2                      @ in:3: the file ends where a vertex number should follow
            p edge 30 3 / e 1 2 / e 2 1                   @ in:3: the file ends in the middle of a line
            p edge 3 2 / e 0 1 / e 2 3 /                  @ in:3: vertex 3 is not among the header's 3 vertices
            p edge 3 1 / e 1 x /                          @ in:2: expected a vertex number, found 'x'
            p edge 3 2 / e 1 2 e 2 3 /                    @ in:2: an edge has two vertices
            p edge 2000 1 / e 1.000 2 /                   @ in:2: expected a vertex number
            p cnf 3 1 / 1 -2 0 /                          @ in:1: 'p cnf' states another problem
            p edge 2000000000 1 /                         @ in:1: 2000000000 vertices are over the limit
            p edge 5 99999999999 /                        @ in:1: 99999999999 edges are over the limit
            :~~~~~~~~ /                                   @ over the limit
            %%MatrixMarket matrix coordinate real general / 2 3 0 / @ in:2: the matrix has 2 rows and 3 columns
            4 4 / 2 4 / 1 3 / 2 4 / 1 3 /                 @ choose with --format metis or --format edges
            a b / b c / c                                 @ in:3: the file ends after the first vertex of an edge
            a b c d / b c / c d /                         @ --format adjacency
            a,b / "b,c / c,d /                            @ in:2: a quote opens here
            a b / f(b c /                                 @ opens a bracket
            {"title": "x", "year": 2} /                   @ no shape that is known as a graph
            0 1 1 0 / 1 0 1 / 1 1 0 0 / 0 0 0 0 /         @ in:2: the row has 3 entries, not 4
            0 1 1 0 / 1 0 1 0 / 1 1 0 0 /                 @ ends after 3 rows
            0 Inf 1 0 / 1 0 1 0 / 1 1 0 0 / 0 0 0 0 /     @ in:1: the entry 'Inf' is not a number
            Bw / Bg /                                     @ more than one graph
            graph { a -- b } graph { c }                  @ text follows the end of the graph
            graph [ node [ id 1 ] / edge [ source 1 ] ]   @ in:2: this record has no 'target'
            graph [ node [ id 1 ] edge [ source 1 target 2 ] ] @ '2', which is no node's id
            <graphml><graph><hyperedge/></graph></graphml> @ a hyperedge states another problem
            <?xml version="1.0"?> / <!DOCTYPE graphml [<!ENTITY x SYSTEM "other.txt">]><graphml/> @ in:2: a DOCTYPE is not read
            <?xml version="1.0"?><svg/>                   @ 'svg', not 'graphml'
            """)
    void refusals(String file, String message) {
        assertThatThrownBy(() -> Reading.of(Reading.lines(file)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            edges-plain   @ 3 2 / 1 2 / 1 3 /             @ 1-2 1-3 2-3
            edges-counted @ 3 2 / 1 2 / 1 3 /             @ 1-2 1-3
            edges-header  @ left,right / a,b /            @ a-b
            adjacency     @ a b c / d /                     @ a-b a-c d
            adjacency     @ a = b c / d = a /               @ a-b a-c a-d
            adjacency     @ a -> b, c / d -> a /            @ a-b a-c a-d
            METIS         @ 4 4 / 2 4 / 1 3 / 2 4 / 1 3 / @ 1-2 1-4 2-3 3-4
            """)
    void theFormatOptionSettlesADoubt(String format, String file, String graph) throws IOException {
        Reading reading = Reading.of(Reading.lines(file), ReadOptions.defaults().withFormat(format));
        assertThat(reading.shape()).isEqualTo(graph);
        assertThat(reading.warnings()).isEmpty();
    }

    private static void assertReads(String file, String graph, String warning) throws IOException {
        Reading reading = Reading.of(Reading.lines(file));
        assertThat(reading.shape().split(" ", -1)).containsExactlyInAnyOrder(graph.split(" ", -1));
        if (warning == null) {
            assertThat(reading.warnings()).isEmpty();
        } else {
            assertThat(String.join("\n", reading.warnings())).contains(warning);
        }
    }
}
