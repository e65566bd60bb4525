package dev.tinct.io.internal.format.markup;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * One streaming pass over a graph in XML. It refuses a DOCTYPE, so that no entity can be loaded or expanded, and passes
 * over the elements of other namespaces with all that they hold.
 */
abstract class XmlGraph extends DefaultHandler {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    /** From JDK 24 on these count each escaped ampersand too. Without a DOCTYPE there is nothing for them to guard. */
    private static final List<String> ENTITY_LIMITS = List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit");

    private static final Pattern ROOT = Pattern.compile("<(?![?!])(?:[\\w.-]++:)?+([\\w.-]++)");

    final Lines lines;
    final GraphDraft draft;
    final DeclaredVertices vertices;
    private final String root;
    private @Nullable Locator locator;
    private String namespace = "";
    private long linesAbove;
    private int depth;
    private int skippedFrom;
    private int graphs;

    XmlGraph(String root, Lines lines, GraphDraft draft) {
        this.root = root;
        this.lines = lines;
        this.draft = draft;
        this.vertices = new DeclaredVertices(lines, draft);
    }

    /** Returns the name of the first element, or "" if the file does not start with a tag. */
    static String rootOf(Sample sample) throws IOException {
        if (!sample.firstLine().startsWith("<")) {
            return "";
        }
        StringWriter text = new StringWriter();
        sample.source().reader().transferTo(text);
        Matcher root = ROOT.matcher(text.toString().replaceAll("(?s)<!--.*?(-->|$)", ""));
        return root.find() ? root.group(1) : "";
    }

    /** Takes the start of an element, and tells whether the elements inside it are wanted. */
    abstract boolean start(String name, Attributes attributes) throws InputException;

    abstract void end(String name) throws InputException;

    final void read() throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(NO_DOCTYPE, true);
            SAXParser parser = factory.newSAXParser();
            for (String limit : ENTITY_LIMITS) {
                parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
            }
            parser.parse(new InputSource(fromFirstTag()), this);
        } catch (SAXParseException e) {
            lines.reportAt(linesAbove + Math.max(e.getLineNumber(), 1));
            String reason = Lines.printable(String.valueOf(e.getMessage()));
            throw reason.contains(NO_DOCTYPE)
                    ? lines.error("a DOCTYPE is not read, as it could load other files", "remove it")
                    : lines.error(
                            "the XML is malformed or cut short (" + reason + ")", "correct it, or write it again");
        } catch (SAXException | ParserConfigurationException e) {
            throw e.getCause() instanceof InputException refusal
                    ? refusal
                    : lines.error("the XML cannot be parsed", "correct it, or write it again");
        }
        if (graphs == 0) {
            throw lines.fileError("the file has no <graph>", "give a file with one");
        }
        vertices.finish();
    }

    final String required(Attributes attributes, String key, String element) throws InputException {
        String value = attributes.getValue(key);
        if (value == null) {
            throw lines.error("this <" + element + "> has no '" + key + "'", "add it");
        }
        return value;
    }

    /** XML allows nothing before its declaration, but people leave blank lines there. */
    private Reader fromFirstTag() throws IOException {
        PushbackReader text = new PushbackReader(lines.source().reader());
        int c = text.read();
        for (; Character.isWhitespace(c); c = text.read()) {
            linesAbove += c == '\n' ? 1 : 0;
        }
        if (c >= 0) {
            text.unread(c);
        }
        return text;
    }

    @Override
    public final void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public final void startElement(String uri, String name, String qualifiedName, Attributes attributes)
            throws SAXException {
        lines.reportAt(locator == null ? 0 : linesAbove + locator.getLineNumber());
        try {
            Limits.checkNesting(++depth, lines.number(), lines.source());
            if (depth == 1) {
                startRoot(uri, name);
            } else if (skippedFrom == 0 && (!isOwn(uri) || !startOwn(name, attributes))) {
                skippedFrom = depth;
            }
        } catch (InputException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public final void endElement(String uri, String name, String qualifiedName) throws SAXException {
        skippedFrom = skippedFrom == depth-- ? 0 : skippedFrom;
        try {
            if (skippedFrom == 0 && isOwn(uri)) {
                end(name);
            }
        } catch (InputException e) {
            throw new SAXException(e);
        }
    }

    private boolean isOwn(String uri) {
        return uri.equals(namespace) || uri.isEmpty();
    }

    private void startRoot(String uri, String name) throws InputException {
        if (!name.equals(root)) {
            throw lines.error(
                    "this XML is " + Lines.quoted(name) + ", not '" + root + "'",
                    "export the graph as GraphML or GEXF");
        }
        namespace = uri;
    }

    private boolean startOwn(String name, Attributes attributes) throws InputException {
        if (name.equals("graph") && depth == 2 && ++graphs > 1) {
            throw lines.error("this is a second graph", "keep one graph in the file");
        }
        return start(name, attributes);
    }
}
