package org.geoshepard.io.png;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Lettering as paths to be stroked. {@code java.awt.Font} is avoided, as even a bundled font fails where fontconfig or FreeType
 * is missing. It also makes a picture the same on every machine.
 *
 * <p>Each line of {@code glyphs.txt} has a character and its strokes, which semicolons separate. A stroke is a list of points,
 * with y up from the baseline, in which a tilde marks the control point of a quadratic curve.
 */
final class StrokeFont {

    /** The height of a capital letter. */
    static final int HEIGHT = 10;

    private static final double LETTER_SPACING = 3;
    private static final double WORD_SPACING = 4;

    private static final Map<Character, Path2D> GLYPHS = readGlyphs();

    private StrokeFont() {}

    /** Whether the font has every character, once accents are dropped. */
    static boolean canDisplay(String text) {
        return withoutAccents(text).chars().allMatch(each -> each == ' ' || GLYPHS.containsKey((char) each));
    }

    /** The strokes of a line of text that starts at the origin, with y down. A character that is missing leaves a space. */
    static Shape strokesOf(String text) {
        Path2D line = new Path2D.Double();
        double x = 0;
        for (char character : withoutAccents(text).toCharArray()) {
            Path2D glyph = GLYPHS.get(character);
            if (glyph == null) {
                x += WORD_SPACING;
            } else {
                line.append(glyph.getPathIterator(new AffineTransform(1, 0, 0, -1, x, 0)), false);
                x += rightEdgeOf(glyph) + LETTER_SPACING;
            }
        }
        return line;
    }

    static double widthOf(String text) {
        return rightEdgeOf(strokesOf(text));
    }

    /** Of the flattened shape, since the bounds of a path include its control points in some JDKs only. */
    private static double rightEdgeOf(Shape shape) {
        Path2D flattened = new Path2D.Double();
        flattened.append(shape.getPathIterator(null, 0.1), false);
        return Math.rint(flattened.getBounds2D().getMaxX());
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    private static Map<Character, Path2D> readGlyphs() {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(StrokeFont.class.getResourceAsStream("glyphs.txt")), StandardCharsets.UTF_8))) {
            return reader.lines().collect(Collectors.toMap(line -> line.charAt(0), line -> parse(line.substring(2))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path2D parse(String strokes) {
        Path2D glyph = new Path2D.Double();
        for (String stroke : strokes.split("; ", -1)) {
            String[] points = stroke.split(" ", -1);
            glyph.moveTo(xOf(points[0]), yOf(points[0]));
            for (int i = 1; i < points.length; i++) {
                if (points[i - 1].startsWith("~")) {
                    glyph.quadTo(xOf(points[i - 1]), yOf(points[i - 1]), xOf(points[i]), yOf(points[i]));
                } else if (!points[i].startsWith("~")) {
                    glyph.lineTo(xOf(points[i]), yOf(points[i]));
                }
            }
        }
        return glyph;
    }

    private static double xOf(String point) {
        return Double.parseDouble(point.substring(point.indexOf('~') + 1, point.indexOf(',')));
    }

    private static double yOf(String point) {
        return Double.parseDouble(point.substring(point.indexOf(',') + 1));
    }
}
