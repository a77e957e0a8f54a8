package org.geoshepard.server.layer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geoshepard.io.Formats;
import org.geoshepard.io.format.MediaType;
import org.geoshepard.server.ows.OwsException;

/** The media types in which layers are received and sent. The first in a list is the default. */
public final class MediaTypes {

    private MediaTypes() {}

    /** Empty for a type that is not a layer. */
    public static List<MediaType> forInput(Class<?> type) {
        return Formats.mediaTypesOf(Formats.reading(type));
    }

    /** Empty for a type that is not a layer. */
    public static List<MediaType> forOutput(Class<?> type) {
        return Formats.mediaTypesOf(Formats.writing(type));
    }

    /**
     * The media type that a request names, ignoring parameters such as a charset, or else the default.
     *
     * @param subject the input or output, for the error message
     */
    public static MediaType choose(List<MediaType> offered, Optional<String> requested, String subject) {
        String wanted = requested.orElse(offered.get(0).name());
        return offered.stream()
                .filter(type -> type.name().equalsIgnoreCase(wanted.split(";", 2)[0].strip()))
                .findFirst()
                .orElseThrow(
                        () -> OwsException.invalid(subject + " cannot have the media type " + wanted + ". Use one of "
                                + offered.stream().map(MediaType::name).collect(Collectors.joining(", ")) + "."));
    }
}
