package dev.tinct.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.graph.Graph;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What R, pandas, NetworkX, igraph, GIS programs and spreadsheets write. Each row has a file and its graph. */
class OtherProgramsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            "from" "to" / "1" "a" "b" / "2" "b" "c" /                     @ a-b b-c
            "V1" "V2" / "7" 1 2 / "3" 2 3 /                               @ 1-2 2-3
            "1" 5 6 / "2" 6 7 /                                           @ 5-6 6-7
            from to / a b / b c /                                         @ a-b b-c
            ^     [,1] [,2] / [1,]    5    6 / [2,]    6    7 /^          @ 5-6 6-7
            ,0,1 / 0,5,6 / 1,6,7 / 2,5,7 / 3,7,8 /                        @ 5-6 5-7 6-7 7-8
            0,a,b / 1,b,c / 2,c,a /                                       @ a-b a-c b-c
            0,0,1 / 1,0,2 / 2,1,2 / 3,2,3 /                               @ 0-1 0-2 1-2 2-3
            1 2 5 / 2 3 7 / 3 4 2 /                                       @ 1-2 2-3 3-4
            weight,u,v / 1,1,2 / 2,2,3 /                                  @ 1-2 2-3
            id,parent,weight / 2,1,1 / 3,1,2 / 4,3,2 /                    @ 1-2 1-3 3-4
            exam_a,exam_b,start,end / a,b,9,10 / b,c,10,11 /              @ a-b b-c
            student,exam1,exam2 / x,a,b / y,b,c /                         @ a-b b-c
            01001,01003 / 01003,01005 /                                   @ 01001-01003 01003-01005
            A\t01\tA\t01 / \t\tB\t02 / B\t02\tA\t01 / \t\tC\t03 /         @ 01-02 02-03
            Region,Neighbor / a,b / ,c / b,c /                            @ a-b a-c b-c
            from,to / a,b / ,c /                                          @ a-b c
            fid,NAME,NEIGHBORS / 1,a,"b,c" / 2,b,a / 3,c,a / 4,d, /       @ a-b a-c d
            ,0 / a,"['b', 'c']" / b,['a'] / d,[] /                        @ a-b a-c d
            a,b;c / b,a;c / c,a;b;d / d,c;e /                             @ a-b a-c b-c c-d d-e
            id,n1,n2 / a,b,c / b,a,NA / c,a,NA /                          @ a-b a-c
            Algebra,"History, modern" / Algebra,Physics / Physics,Art /   @ Algebra-History, modern Algebra-Physics Art-Physics
            ZA,NA / BW,NA / ZA,BW /                                       @ BW-NA BW-ZA NA-ZA
            1,2 / 2,3 / 4,NaN /                                           @ 1-2 2-3 4
            | from | to | / |---|---| / | a | b | / | b | c | /           @ a-b b-c
            a,b,{'weight': 2, 'x': 1} / b,c,{} /                          @ a-b b-c
            "","from","to","w" / "1",1,2,1 / "2",1,3,1 / "3",2,3,1 / "4",3,4,1 / @ 1-2 1-3 2-3 3-4
            % sym positive / 1 2 1 9 / 1 3 1 9 / 2 3 2 9 / 3 4 1 9 /      @ 1-2 1-3 2-3 3-4
            (0, 0) (0, 1) / (1, 1) /                                      @ (0, 0)-(0, 1) (1, 1)
            a,b / c / d / e /                                             @ a-b c d e
            edge 1 2 / edge 1 3 / edge 2 3 /                              @ 1-2 1-3 2-3
            b, c;a / a, c;b / a, b, d;c / c;d /                           @ a-b a-c b-c c-d
            ,,0 / 1,2,1.0 / 1,3,1.0 / 2,1,1.0 / 3,1,1.0 /                 @ 1-2 1-3
            CS  101, MA  202 / MA  202, PH  110 /                         @ CS  101-MA  202 MA  202-PH  110
            a--b / b--c /                                                 @ a-b b-c
            from to weight / 7 1 2 4 / 11 2 3 3 / 9 3 4 8 /               @ 1-2 2-3 3-4
            "row" "col" / "b" 2 1 / "a" 1 2 / "b" 2 3 /                   @ 1-2 2-3
            row col / b 2 1 / a 1 2 / b 2 3 /                             @ 1-2 2-3
            ^ 0 1 / 0 a b / 1 b c / 2 c d /^                              @ a-b b-c c-d
            0,1 / 01001,01003 / 01003,01005 /                             @ 01001-01003 01003-01005
            ,0,1,2,3 / 0,1,2,.5,x / 1,1,3,.5,x / 2,2,3,.5,x / 3,3,4,.5,x / 4,4,5,.5,x / 5,5,6,.5,x / @ 1-2 1-3 2-3 3-4 4-5 5-6
            id,source,from_node,to_node / 1,OSM,a,b / 2,survey,b,c /      @ a-b b-c
            fid,area,fid_2,area_2 / 1,2,2,1 / 2,1,3,7 / 2,1,1,2 /         @ 1-2 2-3
            from_name,from_id,to_name,to_id / a,1,b,2 / b,2,a,3 /         @ 1-2 2-3
            src_ST,nbr_ST,src_NAME,nbr_NAME / P,P,a,b / P,Q,b,c / Q,Q,c,d / @ a-b b-c c-d
            day,home_team,away_team,home_won,away_won / x,a,b,1,2 / y,b,c,3,1 / z,c,a,2,3 / @ a-b a-c b-c
            round,score1,score2,team1,team2 / 1,0,0,5,6 / 1,2,0,6,7 /     @ 5-6 6-7
            Field1,MYID,NID,WEIGHT / 0,1,2,1 / 0,1,3,1 / 0,1,4,1 / 0,1,5,1 / 0,2,3,1 / 0,2,4,1 / 0,2,5,1 / 0,3,4,1 / 0,3,5,1 / 0,4,5,1 / @ 1-2 1-3 1-4 1-5 2-3 2-4 2-5 3-4 3-5 4-5
            fid,NAME,touches / 1,0,"1,2" / 2,1,0 / 3,2,0 /                @ 0-1 0-2
            Kreis,Nachbar / Kansas City,Elm / Elm,Ash /                   @ Ash-Elm Elm-Kansas City
            i j w / a i 2 / a j 3 /                                       @ a-i a-j
            a b 1 2 / p t 3 17 / b p 1 1 /                                @ a-b b-p p-t
            AL,AK / HI,ID / IA,KS /                                       @ AK-AL HI-ID IA-KS
            1 4 2 / 1 5 2 / 2 4 1 / 2 5 1 / 3 4 3 / 3 5 3 /               @ 1-4 1-5 2-4 2-5 3-4 3-5
            a,b,5,1562807471 / b,c,2,1869224404 /                         @ a-b b-c
            start,end,from,to / 1,2,a,b / 2,3,b,c /                       @ a-b b-c
            a;b,c / b;a,c / c;a,b / d;island /                            @ a-b a-c b-c d
            a,b,c / b,a,c / c,a,b / d,none /                              @ a-b a-c b-c d
            Nr,Ort,grenzt an / 1,a,b c / 2,b,a c / 3,c,a b /              @ a-b a-c b-c
            Stört,Mast / "b,c",a / "a,c",b / "a,b",c /                    @ a-b a-c b-c
            a,b+c / b,a+c / c,a+b /                                       @ a-b a-c b-c
            1-2 2-3 3-4 / 4-1 /                                           @ 1-2 1-4 2-3 3-4
            Nodes: 4 / Edges: 2 / 1 2 / 2 3 /                             @ 1-2 2-3 4
            4 vertices, 2 edges / 0 1 / 1 2 /                             @ 0-1 1-2 3
            """)
    void tables(String file, String graph) throws IOException {
        assertThat(Reading.of(Reading.lines(file)).shape()).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            "","New.York","X7","b" / "New York",0,1,0 / "7",1,0,1 / "b",0,1,0 / @ 7-New York 7-b
            ,a,b,c / 0,0,1,0 / 1,1,0,1 / 2,0,1,0 /                        @ a-b b-c
            ^     [,1] [,2] [,3] / [1,]    0    1    0 / [2,]    1    0    1 / [3,]    0    1    0 /^ @ 1-2 2-3
            NA 1 0 / NA NA 1 / NA NA NA /                                 @ 1-2 2-3
            3 3 / 0 1 0 / 1 0 1 / 0 1 0 /                                 @ 1-2 2-3
            0 1 0 / 0 1 / 0 /                                             @ 1-2 2-3
            4 / 1 / 0 1 / 0 0 1 /                                         @ 1-2 2-3 3-4
            New York: Boston, Albany / Boston: New York /                 @ Albany-New York Boston-New York
            1:2,3 / 2:1 / 3:1 /                                           @ 1-2 1-3
            #x / # GMT Mon / # / a b c / b / c /                          @ a-b a-c
            a 2 / b {} / c {'weight': 2} / b 0 / c 0 /                    @ a-b a-c
            0 3 layer ID / 7 1 / 9 / 8 0 /  / 9 1 / 7 /                   @ 7-9 8
            3 / 1 2 2 3 / 2 1 1 / 3 1 1 /                                 @ 1-2 1-3
            0 4 layer ID / 1 2 0.5 / 2 3 1.5 /                            @ 1-2 2-3 4
            Graph 1, order 3. / 3 2 / 0 1  1 2 /                          @ 0-1 1-2
            Graph 1, order 3. / 010 / 101 / 010 /                         @ 0-1 1-2
            *Network x / *Vertices 4 / *Arcslist / 1 2 3 / *Partition p / *Vertices 4 / 1 / 1 / 2 / 2 / @ 1-2 1-3 4
            *Vertices 3 1 / 1 "a b" 0.1 0.2 / 2 c / 3 d / *Matrix / 1 0 / @ a b-c d
            nodedef>name VARCHAR,label VARCHAR / 1,a / 2,b / edgedef>node1,node2 / 1,2 / @ a-b
            % bip unweighted / % 1 2 1 / 1 1 5 /                          @ L1-R1 L2
            <gexf><graph><nodes><node id="0" label="a"><nodes><node id="1" label="b"/></nodes></node></nodes><edges><edge source="0" target="1"/></edges></graph></gexf> @ a-b
            |   | a | b | c | / |:--|--:|--:|--:| / | a | 0 | 5 | 0 | / | b | 5 | 0 | 2 | / | c | 0 | 2 | 0 | / @ a-b b-c
            "10" NA 3 3 0 / "17" NA NA 2 0 / "24" NA NA NA 1 / "31" NA NA NA NA / @ 10-17 10-24 17-24 24-31
            0,0,0,0,0 / 1,1,0,0,0 / 2,1,1,0,0 / 3,0,0,1,0 /               @ 0-1 0-2 1-2 2-3
            0,0,0.5,0 / 1,0.5,0,0.2 / 2,0,0.2,0 /                         @ 0-1 1-2
            "","b","c","d" / "a",1,1,0 / "b",0,1,0 / "c",0,0,1 /          @ a-b a-c b-c c-d
            source,b,c,d,e / a,2,3,, / b,,4,, / c,,,1,7 /                 @ a-b a-c b-c c-d c-e
            """)
    void matricesAndLists(String file, String graph) throws IOException {
        assertThat(Reading.of(Reading.lines(file)).shape()).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]} @ a-b
            {"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1]}]} @ (0, 0)-(0, 1)
            {"nodes": [{"id": 1}, {"id": 2}], "adjacency": [[{"id": 2}], []]} @ 1-2
            {"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": []}} @ a b
            {"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"from": "a", "to": "b"}]}} @ a-b
            {"n": 3, "edges": [[0, 1]]}                                   @ 0-1 2
            {"nodes": ["edges", "b"], "edges": [["edges", "b"]]}          @ b-edges
            {0: {1: {}}, 1: {0: {}, 2: {'weight': None}}}                 @ 0-1 1-2
            {"a": {"a": 0, "b": 1, "c": 0}, "b": {"a": 1, "b": 0, "c": 0}, "c": {"a": 0, "b": 0, "c": 0}} @ a-b c
            {"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}} @ a-b b-c
            {"from": [1, 2], "to": [2, 3]}                                @ 1-2 2-3
            {"columns": ["id", "a", "b"], "index": [0, 1], "data": [[1, "x", "y"], [2, "y", "z"]]} @ x-y y-z
            {"u": "a", "v": "b"} / {"u": "b", "v": "NA"} /                @ NA-b a-b
            [{"name": "a", "neighbors": ["b"]}, {"name": "c", "neighbors": []}] @ a-b c
            [[1, 2], [0], [0], []]                                        @ 0-1 0-2 3
            [[0, 1, 0], [1, 0, 1], [0, 1, 0]]                             @ 1-2 2-3
            [('a', 'b', {'weight': 2}), ('b', 'c', {})]                   @ a-b b-c
            {"name": {"0": 1, "1": 2, "2": 3}, "neighbors": {"0": [2], "1": [1, 3], "2": [2]}} @ 1-2 2-3
            {"name": {"0": "a", "1": "b", "2": "c"}, "neighbors": {"0": ["b", "c"], "1": [], "2": []}} @ a-b a-c
            {"name": ["a", "b", "c"], "neighbors": [["b", "c"], "a", "a"]} @ a-b a-c
            {"rank": [2, 0, 1], "neighbors": [[1], [0, 2], [1]]}          @ 0-1 1-2
            {"schema": {}, "data": [{"index":"a","a":0,"b":5,"c":0}, {"index":"b","a":5,"b":0,"c":2}, {"index":"c","a":0,"b":2,"c":0}]} @ a-b b-c
            [[0, 1, 1, 2], [1, 0, 2, 1]]                                  @ 0-1 1-2
            [["NA", 1, 0], [1, "NA", 1], [0, 1, "NA"]]                    @ 1-2 2-3
            [{"a":0,"b":1,"c":0,"d":0}, {"a":1,"b":0,"c":1,"d":0}, {"a":0,"b":1,"c":0,"d":0}, {"a":0,"b":0,"c":0,"d":0}] @ a-b b-c d
            """)
    void json(String file, String graph) throws IOException {
        assertThat(Reading.of(Reading.lines(file)).shape()).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            d,c,b,a,Tree / N,Y,Y,N,a / N,Y,N,Y,b / Y,N,Y,Y,c / N,Y,N,N,d / @ looks like a matrix
            6,5,6 / 2,2,3 / 1,1,3 / 0,1,2 / 4,3,4 / 3,2,6 / 5,4,5 /       @ has each number once
            0    Ash, AL  Birch, GA / 1  Birch, GA    Elm, AL / 2    Ash, AL    Elm, AL / @ spaces seem to align
            Id,Label / 0,a / 1,b / 2,c /                                  @ a table of vertices
            name,x,y / a,1,2 / b,2,1 / c,1,1 /                            @ either may hold the edges
            1 3 4 / 2 4 5 / 3 5 1 / 4 1 3 /                               @ --columns 2,3
            a,x,1,2 / b,y,2,3 / c,x,3,1 /                                 @ --columns 3,4
            a b c / b c d / c d e /                                       @ --format groups
            student,exam1,exam2,exam3 / x,a,b,c / y,b,c,d /               @ --format groups
            Ann Lee Bob Ray / Bob Ray Cy Poe /                            @ two names with spaces
            name1,name2,id1,id2 / a,b,1,2 / b,a,2,3 / c,a,2,1 /           @ it may be two vertices
            ,a,b,c / x,1,0,1 / y,0,1,1 /                                  @ --derive columns
            ,a,b,c / x,1,0,1 / y,0,1,1 / z,1,1,0 / w,0,0,1 /              @ --derive columns
            ,a,b,All / a,0,1,1 / b,1,0,1 / All,1,1,2 /                    @ seems to have totals
            1 / 1 1 / 0 1 1 /                                             @ if it includes the diagonal
            Nodes / a / b / Edges / a b /                                 @ the mark of a section
            1 2 / 2 3 / END /                                             @ the mark of a section
            source,target,weight / a,b,1 / b,c,2 / Total,,3 /             @ a total
            ^        0          1 / 0    Ash, AL  Birch, GA / 1  Birch, GA    Elm, AL /^ @ spaces seem to align
            1,2 / 2,3 / Total,2 /                                         @ a total
            (0, 1)\t1 / (1, 2)\t1 / (2, 3)\t1 /                           @ look like edges themselves
            1-2, 1-3, 2-3 / 1-3, 1-2, 3-4 /                               @ several edges
            1,1,2,3 / 2,3,3,4 /                                           @ several edges
            1 a / 2 b / 3 c / 1 2 / 2 3 /                                 @ in:4: the rows above this one
            a,b;d / b,a;c / c,b;d / d,a;c /                               @ seem to be neighbor lists
            *Nodes 2 / 1 a / 2 b /                                        @ a file in sections
            v 1 a / v 2 b / e 1 2 /                                       @ led by keywords
            a: / - b / - c /                                              @ YAML
            dl n=3 / format=edgelist1 / data: / 1 2 /                     @ UCINET
            3 / 1 1 / 2 / 2 1 / 1 / 3 2 / 1 /                             @ in the middle of a list
            {"name": ["a", "b"], "age": [3, 4]}                           @ no shape that is known
            {"type": "FeatureCollection", "features": [{"id": 1}]}        @ no shape that is known
            [[1, 3], [0, 2], [1, 3], [0, 2]]                              @ each list may be an edge
            {"nodes": ["a"], "edges": [["a", "b"]]}                       @ 'b', which is no node's id
            {"a": ["b"], "b": [                                           @ malformed or cut short
            *Vertices 2 / *Edges / 1 3 /                                  @ in:3: vertex 3 is not among
            "","2","3","4" / "1",1,1,1 / "2",0,1,1 / "3",0,0,1 /          @ different labels
            101 204 305 / 204 305 410 / 305 410 101 / 101 305 204 /       @ --format groups
            1 2 1 3 1 / 4 2 3 2 4 / 3 4 5 1 5 / 2 5 3 5 4 / 1 6 2 6 3 / 6 4 6 5 6 / @ several edges
            9 1 2 / 30 1 3 / 4 1 4 / 17 1 5 / 21 2 3 / 8 2 4 / 33 2 5 / 12 3 4 / 15 3 5 / 2 4 5 / @ has each number once
            """)
    void whatIsNoEdgeListIsRefusedByName(String file, String message) throws IOException {
        assertThatThrownBy(() -> Reading.of(Reading.lines(file)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            1 3 4 / 2 4 5 / 3 5 1 /                                       @ 2 @ 3 @ 1-5 3-4 4-5
            from,to,Wer,Wen / x,y,a,b / y,z,b,c /                         @ wer @ WEN @ a-b b-c
            n,left,right / 1,a,b / 2,b,c /                                @ 3 @ 2 @ a-b b-c
            0,1,2 / x,a,b / y,b,c /                                       @ 0 @ 2 @ b-x c-y
            [{"p": 1, "q": 2, "r": 3}]                                    @ p @ r @ 1-3
            [["x", 1, 2, 0.5], ["y", 2, 3, 0.5]]                          @ 2 @ 3 @ 1-2 2-3
            """)
    void theUserChoosesColumns(String file, String first, String second, String graph) throws IOException {
        ReadOptions options = ReadOptions.defaults().withColumns(first, second);
        assertThat(Reading.of(Reading.lines(file), options).shape()).isEqualTo(graph);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 11, 100, 101})
    void aMatrixMayBeLedByASizeOfZerosAndOnes(int n) throws IOException {
        Graph graph = TestGraphs.random(n, 0.3, n);
        String matrix = Spelling.MATRIX.text(graph);
        assertThat(Reading.of(n + "\n" + matrix).shape()).isEqualTo(Reading.shape(graph));
        assertThat(Reading.of(n + "\n" + matrix.replace(" ", "")).shape()).isEqualTo(Reading.shape(graph));
    }

    @Test
    void aRemarkOfSeveralPartsIsNoListOfNeighbors() throws IOException {
        Reading reading = Reading.of("file,owner,notes\na,p,old\nb,p,old; small\nc,q,new; small\n");
        assertThat(reading.shape()).isEqualTo("a-p b-p c-q");
        assertThat(reading.warnings()).anyMatch(warning -> warning.contains("share no name"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            0,1 / 1,2 / 1,3 / 2,3 /       @ true
            0,1,2 / 0,2,5 / 2,3,7 /       @ true
            0,1 / 0,2 / 1,2 /             @ true
            0;1 / 0;2 / 1;2 /             @ true
            0,1 / 0,2 / 1,0 / 2,0 /       @ false
            0 1 / 1 2 / 2 3 /             @ false
            """)
    void anEdgeThatMayBeTheLabelsOfPandasRaisesADoubt(String file, boolean doubt) throws IOException {
        Reading reading = Reading.of(Reading.lines(file));
        assertThat(reading.shape()).startsWith("0-1 ");
        assertThat(reading.warnings().toString().contains("--format edges-header"))
                .isEqualTo(doubt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"u,v", "id,exam_a,exam_b", "Kreis;Nachbar"})
    void aRowOfWordsAloneMayBeAHeader(String row) throws IOException {
        assertThat(Reading.of(row + "\n").warnings()).anyMatch(warning -> warning.contains("--format edges-header"));
    }

    @Test
    void aFirstRowWithNamesLikeTheOthersRaisesNoDoubt() throws IOException {
        assertThat(Reading.of("n17 n30\nn1 n2\nn2 n3\n").warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"p edge 3 3 / e 1 2 4 / e 2 3 0 / e 1 3 1 /", "3 3 1 / 2 4 3 1 / 1 4 3 0 / 1 1 2 0 /"})
    void numberedFormatsLeaveOutEdgesOfWeightZero(String file) throws IOException {
        Reading reading = Reading.of(Reading.lines(file), ReadOptions.defaults().withoutZeroEdges());
        assertThat(reading.shape()).isEqualTo("1-2 1-3");
        assertThat(reading.warnings()).containsExactly("in: ignored edge weights");
    }

    @Test
    void aColumnThatIsNotThereIsNamed() {
        ReadOptions options = ReadOptions.defaults().withColumns("from", "too");
        assertThatThrownBy(() -> Reading.of("from,to\na,b\n", options)).hasMessageContaining("no column 'too'");
        assertThatThrownBy(() -> Reading.of("p edge 1 0\n", options)).hasMessageContaining("is for a table");
    }

    @Test
    void graphMlMayHaveAnyNumberOfEntities() throws IOException {
        String label = "&amp;".repeat(110_000);
        assertThat(Reading.of("<graphml><graph><desc>" + label + "</desc><node id='a'/></graph></graphml>")
                        .shape())
                .isEqualTo("a");
    }
}
