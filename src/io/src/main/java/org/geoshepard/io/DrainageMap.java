package org.geoshepard.io;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.png.RasterRenderer;
import org.geoshepard.io.png.ShadedRelief;
import org.geoshepard.io.raster.Band;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Geometry;

/** Draws streams and the outlines of watersheds over the hill shade of their DEM, as a PNG. */
public final class DrainageMap {

    /** A small DEM is enlarged to about this many pixels on its longer side, so that the lines can be told apart. */
    private static final double SIDE = 1400;

    private static final Color WATER = new Color(0x1456C8);
    private static final Color DIVIDE = new Color(0xB07A1F1F, true);

    private DrainageMap() {}

    public static void write(
            GridCoverage2D dem,
            SimpleFeatureCollection streams,
            SimpleFeatureCollection watersheds,
            Path file,
            Job job) {
        Band band = Band.onlyOf(dem, "PNG");
        ShadedRelief relief = new ShadedRelief(band);
        double zoomDown = Math.max(1, SIDE / Math.max(band.width() * relief.aspect(), band.height()));
        int width = (int) Math.ceil(band.width() * zoomDown * relief.aspect());
        int height = (int) Math.ceil(band.height() * zoomDown);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = picture.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(relief.draw(job), 0, 0, width, height, null);

        AffineTransform placing = band.placing();
        ShapeWriter shapes = new ShapeWriter((place, pixel) -> pixel.setLocation(
                (place.x - placing.getTranslateX()) / placing.getScaleX() * width / band.width(),
                (place.y - placing.getTranslateY()) / placing.getScaleY() * height / band.height()));
        pen.setColor(DIVIDE);
        draw(watersheds, watershed -> 1, shapes, pen);
        pen.setColor(WATER);
        draw(streams, link -> 0.9 + 0.8 * (Integer) link.getAttribute("strahler"), shapes, pen);
        pen.dispose();
        AtomicFile.write(file, draft -> RasterRenderer.save(picture, draft));
    }

    private static void draw(
            SimpleFeatureCollection layer, ToDoubleFunction<SimpleFeature> width, ShapeWriter shapes, Graphics2D pen) {
        for (SimpleFeature feature : layer.toArray(new SimpleFeature[0])) {
            pen.setStroke(new BasicStroke(
                    (float) width.applyAsDouble(feature), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            pen.draw(shapes.toShape((Geometry) feature.getDefaultGeometry()));
        }
    }
}
