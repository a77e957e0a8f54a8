package org.geoshepard.io.png;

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
import org.geoshepard.io.raster.Band;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Geometry;

/** Draws streams and watershed boundaries over the hillshade of their DEM, as a PNG. */
public final class DrainageMap {

    /** A small DEM is enlarged to about this many pixels on its longer side, so that adjacent lines stay distinct. */
    private static final double MIN_SIDE = 1400;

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
        Symbology symbology = new Symbologies(dem).ofHeights();
        BufferedImage relief = new BufferedImage(band.width(), band.height(), BufferedImage.TYPE_INT_ARGB);
        RasterRenderer.paint(band, symbology, relief, job);

        double aspectRatio = Hillshade.aspectRatioOf(band);
        double verticalZoom = Math.max(1, MIN_SIDE / Math.max(band.width() * aspectRatio, band.height()));
        int width = (int) Math.ceil(band.width() * verticalZoom * aspectRatio);
        int height = (int) Math.ceil(band.height() * verticalZoom);
        BufferedImage image = new Margin(symbology, band, width, height).newImage(job);
        Graphics2D graphics = image.createGraphics();
        graphics.clipRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(relief, 0, 0, width, height, null);

        AffineTransform geotransform = band.geotransform();
        ShapeWriter shapes = new ShapeWriter((position, pixel) -> pixel.setLocation(
                (position.x - geotransform.getTranslateX()) / geotransform.getScaleX() * width / band.width(),
                (position.y - geotransform.getTranslateY()) / geotransform.getScaleY() * height / band.height()));
        graphics.setColor(DIVIDE);
        draw(watersheds, watershed -> 1, shapes, graphics);
        graphics.setColor(WATER);
        draw(streams, link -> 0.9 + 0.8 * (Integer) link.getAttribute("strahler"), shapes, graphics);
        graphics.dispose();
        AtomicFile.write(file, temp -> RasterRenderer.save(image, temp));
    }

    private static void draw(
            SimpleFeatureCollection layer,
            ToDoubleFunction<SimpleFeature> width,
            ShapeWriter shapes,
            Graphics2D graphics) {
        for (SimpleFeature feature : layer.toArray(new SimpleFeature[0])) {
            graphics.setStroke(new BasicStroke(
                    (float) width.applyAsDouble(feature), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(shapes.toShape((Geometry) feature.getDefaultGeometry()));
        }
    }
}
