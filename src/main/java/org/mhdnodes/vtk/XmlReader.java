package org.mhdnodes.vtk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.csv.FileLookup;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads what {@link ImageFile} and {@link TimeSeries} write. */
final class XmlReader {
    /** Enough for a .pvd file that lists as many snapshots as a table may have. */
    private static final int LONGEST_XML = 1 << 24;

    private static final int USUAL_XML = 1 << 16;
    private static final Pattern RAW_DATA = Pattern.compile("<AppendedData\\s++encoding=\"raw\"\\s*+>\\s*+_");
    private static final String NOT_OURS = "it is damaged, or not laid out as MHD VTK Writer's files are: one piece of"
            + " image data or of a structured grid, with the cells' values appended raw. ParaView can save it as a legacy .vtk file";

    private final Path file;
    private final Element root;
    private final long dataStart;

    private XmlReader(Path file) {
        this.file = file;
        String text = FileLookup.start(file, USUAL_XML); // Its places are places in the file.
        if (!RAW_DATA.matcher(text).find()) {
            text = FileLookup.start(file, LONGEST_XML);
        }
        Matcher data = RAW_DATA.matcher(text);
        dataStart = data.find() ? data.end() : -1;
        if (dataStart < 0 && !text.contains("\"Collection\"")) {
            throw refusal(NOT_OURS);
        }
        root = parse(dataStart < 0 ? text : text.substring(0, data.start()) + "</VTKFile>");
    }

    static List<VtkTable> read(Path file, Monitor monitor) throws IOException {
        XmlReader reader = new XmlReader(file);
        return reader.dataStart < 0 ? reader.collection(monitor) : List.of(reader.image(Map.of()));
    }

    private List<VtkTable> collection(Monitor monitor) {
        List<VtkTable> images = new ArrayList<>();
        for (Element entry : children(only(root, "Collection"))) {
            monitor.checkCancelled();
            String name = entry.getAttribute("file");
            // A list from someone else must not lead to other folders or computers.
            if (!name.matches("[^/\\\\]+\\.vt[is]") || name.matches("\\w:.*")) {
                throw refusal(
                        "it lists " + Words.quoted(name) + ", but may list only .vti or .vts files that lie beside it");
            }
            try {
                String time = Double.toString(numbers(entry.getAttribute("timestep"), 1)[0]);
                Path listed = file.resolveSibling(name).toRealPath(LinkOption.NOFOLLOW_LINKS);
                images.add(new XmlReader(listed).image(Map.of("time", time)));
            } catch (IOException | InvalidPathException fault) {
                throw refusal("it lists " + Words.quoted(name) + ", which is not beside it or cannot be opened");
            }
        }
        if (images.isEmpty()) {
            throw refusal("it lists no files");
        }
        return images;
    }

    private VtkTable image(Map<String, String> listed) throws IOException {
        Element image = only(root, root.getAttribute("type").equals("StructuredGrid") ? "StructuredGrid" : "ImageData");
        Element piece = only(image, "Piece");
        if (dataStart < 0
                || root.hasAttribute("compressor")
                || !piece.getAttribute("Extent").equals(image.getAttribute("WholeExtent"))
                || !image.getAttribute("Direction").matches("|1 0 0 0 1 0 0 0 1")) {
            throw refusal(NOT_OURS);
        }
        Grid grid = grid(image);
        List<DataArray> arrays = new ArrayList<>();
        try (FileChannel channel = FileChannel.open(file)) {
            for (Element array : children(only(piece, "CellData"))) {
                if (!array.hasAttribute(ImageFile.SHOWN_ONLY)) {
                    arrays.add(array(array, grid, channel));
                }
            }
        }
        Map<String, String> fields = new HashMap<>();
        children(image).stream()
                .filter(child -> child.getTagName().equals("FieldData"))
                .flatMap(data -> children(data).stream())
                .forEach(field -> fields.put(
                        field.getAttribute("Name").replace("TimeValue", "time").toLowerCase(Locale.ROOT),
                        value(field)));
        fields.putAll(listed);
        return new VtkTable(file, grid, arrays, "", fields);
    }

    private Grid grid(Element image) {
        double[] extent = numbers(image.getAttribute("WholeExtent"), 6);
        if (!image.hasAttribute(ImageFile.CENTRES) && !image.hasAttribute("Origin")) {
            throw refusal(NOT_OURS);
        }
        boolean spaced = image.hasAttribute("Origin");
        double[] origin = spaced ? numbers(image.getAttribute("Origin"), 3) : new double[3];
        double[] spacing = spaced ? numbers(image.getAttribute("Spacing"), 3) : new double[] {1, 1, 1};
        List<MeshLines> lines = IntStream.range(0, 3)
                .mapToObj(axis -> new MeshLines(
                        (int) (extent[2 * axis + 1] - extent[2 * axis] + 1),
                        origin[axis] + extent[2 * axis] * spacing[axis],
                        origin[axis] + extent[2 * axis + 1] * spacing[axis]))
                .toList();
        Grid grid = MeshLines.grid(file, lines, false);
        if (!image.hasAttribute(ImageFile.CENTRES)) {
            return grid;
        }
        double[] centres = numbers(image.getAttribute(ImageFile.CENTRES), 4);
        try {
            return new Grid(
                    listed(image, "X", new Axis(grid.nx(), centres[0], centres[1])),
                    listed(image, "Y", new Axis(grid.ny(), centres[2], centres[3])));
        } catch (IllegalArgumentException unordered) {
            throw refusal(NOT_OURS);
        }
    }

    private Axis listed(Element image, String name, Axis uniform) {
        if (!image.hasAttribute(ImageFile.CELLS + name)) {
            return uniform;
        }
        int cells = uniform.cells();
        double[] both = numbers(image.getAttribute(ImageFile.CELLS + name), 2 * cells);
        return Axis.of(Arrays.copyOf(both, cells), Arrays.copyOfRange(both, cells, 2 * cells));
    }

    private DataArray array(Element array, Grid grid, FileChannel channel) throws IOException {
        String name = array.getAttribute("Name");
        String count = array.getAttribute("NumberOfComponents");
        String offset = array.getAttribute("offset");
        if (!count.matches("[1-9]?") || !offset.matches("\\d{1,15}")) {
            throw refusal(NOT_OURS);
        }
        int components = count.isEmpty() ? 1 : Integer.parseInt(count);
        NumberType type = NumberType.named(array.getAttribute("type")).orElseThrow(() -> refusal(NOT_OURS));
        ByteOrder order =
                root.getAttribute("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        VtkInput in = new VtkInput(file, channel, dataStart + Long.parseLong(offset));
        double stored = in.number(
                root.getAttribute("header_type").equals("UInt64") ? NumberType.LONG : NumberType.UNSIGNED_INT, order);
        long bytes = (long) grid.cells() * components * type.bytes;
        if (stored != bytes || in.position() + bytes > channel.size()) {
            throw refusal("it is cut off, or its header is wrong. It does not hold " + Words.quoted(name) + " for "
                    + grid.nx() + " x " + grid.ny() + " cells");
        }
        List<String> columns = IntStream.range(0, components)
                .mapToObj(component -> array.getAttribute(ImageFile.COLUMN + component))
                .toList();
        boolean named = columns.stream().anyMatch(column -> !column.isEmpty());
        return new DataArray(
                file, named ? columns : DataArray.componentsOf(name, components), type, in.position(), order);
    }

    /** VTK spells a text as the numbers of its bytes, with a 0 at the end. */
    private String value(Element field) {
        if (!field.getAttribute("format").equals("ascii") || !children(field).isEmpty()) {
            throw refusal(NOT_OURS);
        }
        String text = field.getTextContent();
        if (!field.getAttribute("type").equals("String")) {
            return Double.toString(numbers(text, 1)[0]);
        }
        double[] codes = numbers(text, text.strip().split("\\s+", -1).length);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        IntStream.range(0, codes.length - 1).forEach(at -> bytes.write((int) codes[at]));
        return bytes.toString(UTF_8);
    }

    private double[] numbers(String text, int count) {
        try {
            double[] numbers = Stream.of(text.strip().split("\\s+"))
                    .mapToDouble(Double::parseDouble)
                    .filter(Double::isFinite)
                    .toArray();
            if (numbers.length == count) {
                return numbers;
            }
        } catch (NumberFormatException malformed) {
            // As for a wrong count.
        }
        throw refusal(
                "it has " + Words.quoted(text) + " in place of " + (count == 1 ? "a number" : count + " numbers"));
    }

    /** Without a DOCTYPE there is no entity, and so no way to make the parser open anything else. */
    private Element parse(String bytes) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)))
                    .getDocumentElement();
        } catch (SAXException | IOException malformed) {
            throw refusal(
                    bytes.contains("<!DOCTYPE")
                            ? "it has a DOCTYPE, which no VTK file needs"
                            : "its XML is damaged or cut off");
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private Element only(Element parent, String tag) {
        List<Element> found = children(parent).stream()
                .filter(child -> child.getTagName().equals(tag))
                .toList();
        if (found.size() != 1) {
            throw refusal(NOT_OURS);
        }
        return found.get(0);
    }

    private static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    private Refusal refusal(String fault) {
        return FileFaults.reading(file, fault);
    }
}
