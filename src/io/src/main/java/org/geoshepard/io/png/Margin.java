package org.geoshepard.io.png;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.io.png.Axis.Tick;
import org.geoshepard.io.raster.Band;

/**
 * The legend and the scale bar, below a map. The map keeps the top left corner of the image, so its georeferencing holds.
 * Lengths are in units that are pixels on a small map, and grow with a large one.
 */
final class Margin {

    private static final int MIN_WIDTH = 320;
    private static final int PADDING = 12;
    private static final int LINE = 16;
    private static final int RAMP_TOP = PADDING + LINE;
    private static final int RAMP_HEIGHT = 12;
    private static final int MAX_RAMP_WIDTH = 380;
    private static final int MAX_TICKS = 9;
    private static final int TICK_LENGTH = 4;
    private static final int ARROW_LENGTH = 8;
    private static final int MAX_BAR_WIDTH = 100;

    /** The room that the scale bar needs to stand beside the legend. With less, it goes below. */
    private static final int BAR_COLUMN = 170;

    /** The margin grows once a map is both wider and higher than this. */
    private static final int FULL_WIDTH = 700;

    private static final int FULL_HEIGHT = 300;

    private static final Color INK = new Color(0x222222);

    private final Symbology symbology;
    private final int mapWidth;
    private final int mapHeight;
    private final double zoom;
    private final int width;
    private final int rampWidth;
    private final List<Tick> ticks;
    private final Optional<ScaleBar> scaleBar;
    private final double unitsPerCell;

    /** The size of the map is in pixels, and need not be that of the band. */
    Margin(Symbology symbology, Band band, int mapWidth, int mapHeight) {
        this.symbology = symbology;
        this.mapWidth = mapWidth;
        this.mapHeight = mapHeight;
        this.zoom = Math.max(1, Math.min((double) mapWidth / FULL_WIDTH, (double) mapHeight / FULL_HEIGHT));
        this.width = Math.max(MIN_WIDTH, (int) (mapWidth / zoom));
        this.unitsPerCell = mapWidth / zoom / band.width();
        double aspectRatio = (double) mapWidth / band.width() * band.height() / mapHeight;
        this.scaleBar = ScaleBar.of(band, Math.min(band.width(), MAX_BAR_WIDTH / unitsPerCell), aspectRatio);
        this.rampWidth = Math.min(MAX_RAMP_WIDTH, width - 2 * PADDING - (hasBarBeside() ? BAR_COLUMN : 0));
        this.ticks = symbology.values().isEmpty() ? List.of() : ticksThatFit();
    }

    /** An image with the margin drawn, and transparent where the map is to go. */
    BufferedImage newImage(Job job) {
        int lines = ticks.isEmpty() ? 0 : ticks.get(0).lines().size();
        int legendHeight = RAMP_TOP + RAMP_HEIGHT + TICK_LENGTH + lines * LINE;
        int barHeight = scaleBar.isEmpty() || hasBarBeside() ? 0 : LINE + 2 * TICK_LENGTH;
        int height = legendHeight + barHeight + 2 * TICK_LENGTH;
        int imageWidth = Math.max(MIN_WIDTH, mapWidth);
        int imageHeight = mapHeight + (int) Math.ceil(zoom * height);
        job.claim(
                (long) Integer.BYTES * imageWidth * imageHeight,
                String.format(Locale.ROOT, "a PNG of %,d x %,d pixels", imageWidth, imageHeight));
        BufferedImage image = new BufferedImage(imageWidth, imageHeight, BufferedImage.TYPE_INT_ARGB);

        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, mapHeight, imageWidth, imageHeight - mapHeight);
        graphics.translate(0, mapHeight);
        graphics.scale(zoom, zoom);
        drawRamp(graphics);
        // Lines through the centres of pixels are sharp.
        graphics.translate(0.5, 0.5);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setStroke(new BasicStroke(1.15f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.setColor(INK);
        drawLabels(graphics);
        scaleBar.ifPresent(bar -> drawScaleBar(bar, legendHeight, graphics));
        graphics.dispose();
        return image;
    }

    private boolean hasBarBeside() {
        return scaleBar.isPresent() && width >= MIN_WIDTH + BAR_COLUMN;
    }

    private List<Tick> ticksThatFit() {
        int limit = MAX_TICKS;
        while (limit > 2 && overlap(symbology.axis().ticks(limit))) {
            limit--;
        }
        return symbology.axis().ticks(limit);
    }

    private boolean overlap(List<Tick> candidates) {
        double right = Double.NEGATIVE_INFINITY;
        for (Tick tick : candidates) {
            String label = tick.lines().get(0);
            if (leftOf(label, tick) < right + PADDING) {
                return true;
            }
            right = leftOf(label, tick) + StrokeFont.widthOf(label);
        }
        return false;
    }

    private double xOf(Tick tick) {
        return PADDING + Math.rint(tick.position() * (rampWidth - 1));
    }

    /** A label is centred on its tick, unless that would cut it off. */
    private double leftOf(String label, Tick tick) {
        double labelWidth = StrokeFont.widthOf(label);
        return Math.max(2, Math.min(width - 3 - labelWidth, Math.rint(xOf(tick) - labelWidth / 2)));
    }

    /** An end beyond which there are more values is pointed. */
    private void drawRamp(Graphics2D graphics) {
        if (ticks.isEmpty()) {
            return;
        }
        boolean isConstant = symbology.axis() instanceof Axis.Linear axis && axis.low() == axis.high();
        for (int x = 0; x < rampWidth; x++) {
            graphics.setColor(new Color(symbology.legendColourAt(isConstant ? 0.5 : (x + 0.5) / rampWidth)));
            // To the end, as strips that only abut leave gaps when they are scaled.
            graphics.fillRect(PADDING + x, RAMP_TOP, rampWidth - x, RAMP_HEIGHT);
        }
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (symbology.clipsLowValues()) {
            drawArrow(PADDING, -ARROW_LENGTH, symbology.legendColourAt(0), graphics);
        }
        if (symbology.clipsHighValues()) {
            drawArrow(PADDING + rampWidth, ARROW_LENGTH, symbology.legendColourAt(1), graphics);
        }
    }

    private static void drawArrow(int x, int length, int colour, Graphics2D graphics) {
        graphics.setColor(new Color(colour));
        graphics.fillPolygon(
                new int[] {x, x + length, x},
                new int[] {RAMP_TOP, RAMP_TOP + RAMP_HEIGHT / 2, RAMP_TOP + RAMP_HEIGHT},
                3);
    }

    private void drawLabels(Graphics2D graphics) {
        write(shortened(symbology.title()), PADDING, RAMP_TOP - 7, graphics);
        int bottom = RAMP_TOP + RAMP_HEIGHT;
        if (symbology.values().isEmpty()) {
            write("No cell has a value.", PADDING, bottom, graphics);
            return;
        }
        graphics.drawLine(PADDING, bottom, PADDING + rampWidth - 1, bottom);
        for (Tick tick : ticks) {
            graphics.draw(new Line2D.Double(xOf(tick), bottom, xOf(tick), bottom + TICK_LENGTH - 1));
            int baseline = bottom + TICK_LENGTH + 3 + StrokeFont.HEIGHT;
            for (String line : tick.lines()) {
                write(line, leftOf(line, tick), baseline, graphics);
                baseline += LINE;
            }
        }
    }

    private String shortened(String title) {
        String shown = title;
        for (int length = Math.min(title.length(), width); StrokeFont.widthOf(shown) > width - PADDING; length--) {
            shown = title.substring(0, length) + "...";
        }
        return shown;
    }

    private void drawScaleBar(ScaleBar bar, int legendHeight, Graphics2D graphics) {
        double length = bar.cells() * unitsPerCell;
        int left = hasBarBeside() ? width - BAR_COLUMN + 2 * PADDING : PADDING;
        int bottom = hasBarBeside() ? RAMP_TOP + RAMP_HEIGHT : legendHeight + LINE + TICK_LENGTH;
        graphics.draw(new Rectangle2D.Double(left, bottom - 5, length, 5));
        graphics.fill(new Rectangle2D.Double(left, bottom - 5, length / 2, 5));
        if (hasBarBeside()) {
            write(bar.label(), left, bottom - 11, graphics);
            write(bar.caveat(), left, bottom + TICK_LENGTH + 3 + StrokeFont.HEIGHT, graphics);
        } else {
            write(bar.label() + " " + bar.caveat(), Math.rint(left + length) + 8, bottom + 2, graphics);
        }
    }

    private static void write(String text, double left, double baseline, Graphics2D graphics) {
        graphics.draw(AffineTransform.getTranslateInstance(left, baseline)
                .createTransformedShape(StrokeFont.strokesOf(text)));
    }
}
