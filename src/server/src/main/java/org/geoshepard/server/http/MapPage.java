package org.geoshepard.server.http;

import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.server.ows.Reply;

/** The static files of the map page, at the path that they have in a GeoServer's {@code www} folder. */
final class MapPage {
    static final String PATH = "/geoserver/www/geoshepard/";

    private static final Pattern FILE = Pattern.compile("(?:lib/\\w+/)?\\w+\\.(html|css|js)");

    private MapPage() {}

    static Optional<Reply> find(String path) {
        Matcher name = FILE.matcher(path.equals(PATH) ? "index.html" : path.substring(PATH.length()));
        if (!name.matches() || MapPage.class.getResource("/www/" + name.group()) == null) {
            return Optional.empty();
        }
        String type = name.group(1).equals("js") ? "javascript" : name.group(1);
        return Optional.of(Reply.of("text/" + type + "; charset=UTF-8", out -> {
            try (InputStream in = MapPage.class.getResourceAsStream("/www/" + name.group())) {
                Objects.requireNonNull(in).transferTo(out);
            }
        }));
    }
}
