package org.geoshepard.io.format;

/**
 * A format as it is sent over HTTP.
 *
 * @param name such as {@code image/tiff}
 * @param extension for a file that holds the content
 * @param isText whether XML can embed the content without base64
 */
public record MediaType(String name, String extension, boolean isText) {}
