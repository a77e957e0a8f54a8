package org.geoshepard.io.tiff;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.raster.Band;
import org.geoshepard.wps.internal.coverage.BandScale;
import org.jspecify.annotations.Nullable;

/** The items of the GDAL_METADATA field that describe bands. Its XML is flat, and too plain to be worth starting a parser for. */
final class GdalMetadata {

    private static final Pattern ITEM = Pattern.compile("<Item\\s([^<>]*+)>([^<]*+)<");
    private static final Pattern SAMPLE = Pattern.compile("\\bsample\\s*=\\s*[\"'](\\d{1,5})[\"']");
    private static final Pattern ROLE = Pattern.compile("\\brole\\s*=\\s*[\"'](\\w+)[\"']");

    private record Key(int band, String role) {}

    private final Source source;
    private final Map<Key, String> items = new HashMap<>();

    GdalMetadata(String xml, Source source) {
        this.source = source;
        ITEM.matcher(xml).results().forEach(item -> {
            Matcher sample = SAMPLE.matcher(item.group(1));
            Matcher role = ROLE.matcher(item.group(1));
            if (sample.find() && role.find()) {
                Key key =
                        new Key(Integer.parseInt(sample.group(1)), role.group(1).toLowerCase(Locale.ROOT));
                items.put(key, item.group(2).strip());
            }
        });
    }

    @Nullable
    BandScale scaling(int band) {
        return BandScale.declared(number(band, "scale"), number(band, "offset"));
    }

    String unit(int band) {
        return items.getOrDefault(new Key(band, "unittype"), "");
    }

    private @Nullable Double number(int band, String role) {
        String text = items.getOrDefault(new Key(band, role), "");
        if (text.isEmpty()) {
            return null;
        }
        double value = NumberText.valueOf(text);
        if (!Double.isFinite(value)) {
            throw source.corrupt("its " + role + " is not a number");
        }
        return value;
    }

    /** Adds the unit of heights, if there is one, and the descriptions that tell bands apart. */
    static void put(List<Band> bands, IfdWriter ifd) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < bands.size(); i++) {
            if (bands.size() > 1 || bands.get(i).isSlice()) {
                xml.append(item("description", i, bands.get(i).description()));
            }
            Optional<String> unit = bands.get(i).unit();
            if (unit.isPresent()) {
                xml.append(item("unittype", i, unit.get()));
            }
        }
        if (!xml.isEmpty()) {
            ifd.putText(TiffTag.GDAL_METADATA, "<GDALMetadata>" + xml + "</GDALMetadata>");
        }
    }

    private static String item(String role, int band, String value) {
        return "<Item name=\"" + role.toUpperCase(Locale.ROOT) + "\" sample=\"" + band + "\" role=\"" + role + "\">"
                + value.replaceAll("[<>&]", " ") + "</Item>";
    }
}
