package org.geoshepard.io.gdal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geoshepard.core.BadInputException;

/** The files behind a raster or vector VRT that GDAL is about to open, where any name might be a URL or a database. */
final class VirtualDataset {

    private static final Set<String> SOURCE_ELEMENTS = Set.of("sourcefilename", "sourcedataset", "srcdatasource");

    /** As in {@code NETCDF:"rain.nc":total}. */
    private static final Pattern SUBDATASET = Pattern.compile("\\w{2,}:\"([^\"]+)\":.*");

    private VirtualDataset() {}

    /** The file and all that it names, however deeply. It rejects a name that is not that of a local file. */
    static Set<Path> filesOf(Path file) throws IOException {
        Set<Path> found = new LinkedHashSet<>();
        collect(file, found);
        return found;
    }

    private static void collect(Path file, Set<Path> found) throws IOException {
        if (!found.add(file.toRealPath()) || !Files.isRegularFile(file) || !isVirtual(ForeignFormat.headOf(file))) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && SOURCE_ELEMENTS.contains(xml.getLocalName().toLowerCase(Locale.ROOT))) {
                    collect(sourceAt(xml, file), found);
                }
            }
        } catch (XMLStreamException e) {
            throw new BadInputException("%s is not well-formed XML. Build the VRT again.", file);
        }
    }

    private static boolean isVirtual(String head) {
        return head.contains("<VRTDataset") || head.contains("<OGRVRTDataSource");
    }

    private static Path sourceAt(XMLStreamReader xml, Path vrt) throws XMLStreamException {
        boolean isRelative = IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeLocalName(i).equalsIgnoreCase("relativeToVRT")
                        && !xml.getAttributeValue(i).matches("(?i)0|no|false|off"));
        String name = xml.getElementText().strip();
        Matcher subdataset = SUBDATASET.matcher(name);
        File source = new File(subdataset.matches() ? subdataset.group(1) : name);
        if (isRelative && !source.isAbsolute()) {
            source = new File(vrt.toAbsolutePath().toFile().getParentFile(), source.getPath());
        }
        if (name.contains("://") || !source.exists()) {
            throw new BadInputException(
                    "%s names %s, which is not a local file. Copy the data here, and build the VRT again.", vrt, name);
        }
        return source.toPath();
    }
}
