package org.geoshepard.server.wps;

import java.util.Locale;
import org.geoshepard.server.ows.OwsException;

/**
 * The limits on one request.
 *
 * @param bodyBytes the maximum size of its body
 * @param chainDepth the maximum nesting of its processes
 */
public record RequestLimits(long bodyBytes, int chainDepth) {

    void checkBodySize(long bytes) {
        if (bytes > bodyBytes) {
            throw OwsException.tooLarge(String.format(
                    Locale.ROOT,
                    "The request is larger than the limit of %,d MB. Put the data in the data folder, or raise --max-body.",
                    bodyBytes >> 20));
        }
    }
}
