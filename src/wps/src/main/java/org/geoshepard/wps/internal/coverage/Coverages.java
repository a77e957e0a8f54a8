package org.geoshepard.wps.internal.coverage;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.measure.Unit;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.util.NumberRange;
import org.jspecify.annotations.Nullable;

/**
 * Wraps grids as GeoTools coverages, without copying their cells. The CRS should be compound only if the values are
 * heights; {@link #crsOf} gives it back.
 */
public final class Coverages {

    /** The coverage property that holds the method with all its options. */
    public static final String METHOD = "geoshepard:method";

    /** The coverage property that says what the values are, where the name of the result does not. */
    public static final String QUANTITY = "geoshepard:quantity";

    /** The property that holds the vertical CRS, as GeoTools expects the CRS of a coverage to have two dimensions. */
    private static final String VERTICAL_CRS = "geoshepard:verticalCRS";

    /** The property that holds the scales which a reader has applied, as a NoData value refers to the stored values. */
    private static final String APPLIED_SCALES = "geoshepard:appliedScales";

    private Coverages() {}

    /** The CRS of a coverage, compound if it was made with a vertical CRS or its first band has a unit of length. */
    public static CoordinateReferenceSystem crsOf(GridCoverage2D coverage) {
        CoordinateReferenceSystem crs = coverage.getCoordinateReferenceSystem();
        if (coverage.getProperty(VERTICAL_CRS) instanceof VerticalCRS vertical) {
            return VerticalCrs.combine(crs, vertical);
        }
        Unit<?> unit = coverage.getSampleDimension(0).getUnits();
        if (unit == null
                || !unit.isCompatible(LengthUnit.toUnit(1))
                || VerticalCrs.of(crs).isPresent()) {
            return crs;
        }
        return VerticalCrs.combine(crs, VerticalCrs.inUnit(Crs.systemUnitsIn(unit)));
    }

    public static GridCoverage2D of(String name, Grid grid, CoordinateReferenceSystem crs, String method) {
        return of(name, List.of(Map.entry(name, grid)), crs, method);
    }

    /** A band for each named grid. All have the same {@link GridSpec}. */
    public static GridCoverage2D of(
            String name, List<Map.Entry<String, Grid>> bands, CoordinateReferenceSystem crs, String method) {
        GridSpec spec = bands.get(0).getValue().spec();
        DataBuffer cells = new DataBufferFloat(
                bands.stream().map(band -> band.getValue().cells()).toArray(float[][]::new), spec.cellCount());
        return of(
                name,
                bands.stream().map(Map.Entry::getKey).toList(),
                spec,
                cells,
                NumberRange.create(Grid.NO_DATA, Grid.NO_DATA),
                crs,
                method);
    }

    public static GridCoverage2D of(String name, IntGrid grid, CoordinateReferenceSystem crs, String method) {
        DataBuffer cells = new DataBufferInt(grid.cells(), grid.cells().length);
        return of(
                name,
                List.of(name),
                grid.spec(),
                cells,
                NumberRange.create(IntGrid.NO_DATA, IntGrid.NO_DATA),
                crs,
                method);
    }

    private static GridCoverage2D of(
            String name,
            List<String> bandNames,
            GridSpec spec,
            DataBuffer cells,
            NumberRange<?> missing,
            CoordinateReferenceSystem crs,
            String method) {
        // NoData survives GeoTIFF, reprojection and WMS only when it is both a property and a category.
        Map<String, Object> properties = propertiesWith(missing.getMinimum());
        properties.put(METHOD, method);
        Category noData = new Category(Category.NODATA.getName(), new Color[] {new Color(0, 0, 0, 0)}, missing);
        GridSampleDimension[] bands = bandNames.stream()
                .map(band -> new GridSampleDimension(band, new Category[] {noData}, unitOf(crs)))
                .toArray(GridSampleDimension[]::new);
        AffineTransform geotransform =
                new AffineTransform(spec.cellWidth(), 0, 0, -spec.cellHeight(), spec.west(), spec.north());
        return create(name, imageOf(cells, spec.width()), geotransform, crs, bands, properties);
    }

    /**
     * The pixels of a file, in any orientation.
     *
     * @param cells for each band, its rows one after another
     * @param geotransform from column and row to the corner of the pixel
     */
    public static GridCoverage2D wrap(
            float[][] cells, int width, AffineTransform geotransform, CoordinateReferenceSystem crs, double noData) {
        return wrap(cells, width, geotransform, crs, noData, List.of());
    }

    /** The same for cells that have been scaled: by one scale, or in a mosaic by one for each tile. */
    public static GridCoverage2D wrap(
            float[][] cells,
            int width,
            AffineTransform geotransform,
            CoordinateReferenceSystem crs,
            double noData,
            List<BandScale> applied) {
        GridSampleDimension[] bands = new GridSampleDimension[cells.length];
        Arrays.setAll(bands, band -> new GridSampleDimension("band " + (band + 1), null, unitOf(crs)));
        BufferedImage image = imageOf(new DataBufferFloat(cells, cells[0].length), width);
        Map<String, Object> properties = propertiesWith(noData);
        properties.put(APPLIED_SCALES, applied.toArray(BandScale[]::new));
        return create("raster", image, geotransform, crs, bands, properties);
    }

    static List<BandScale> appliedScalesOf(GridCoverage2D coverage) {
        return coverage.getProperty(APPLIED_SCALES) instanceof BandScale[] scales ? List.of(scales) : List.of();
    }

    /** The same cells, with a {@link #QUANTITY}. */
    public static GridCoverage2D withQuantity(GridCoverage2D coverage, String quantity) {
        Map<Object, Object> properties = new HashMap<>();
        Map<?, ?> own = coverage.getProperties();
        properties.putAll(own);
        properties.put(QUANTITY, quantity);
        return new GridCoverageFactory()
                .create(
                        coverage.getName(),
                        coverage.getRenderedImage(),
                        coverage.getGridGeometry(),
                        coverage.getSampleDimensions(),
                        null,
                        properties);
    }

    private static @Nullable Unit<?> unitOf(CoordinateReferenceSystem crs) {
        return VerticalCrs.of(crs)
                .map(vertical -> vertical.getCoordinateSystem().getAxis(0).getUnit())
                .orElse(null);
    }

    private static Map<String, Object> propertiesWith(double noData) {
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, Double.valueOf(noData));
        return properties;
    }

    private static GridCoverage2D create(
            String name,
            BufferedImage image,
            AffineTransform geotransform,
            CoordinateReferenceSystem crs,
            GridSampleDimension[] bands,
            Map<String, Object> properties) {
        GridGeometry2D geometry = new GridGeometry2D(
                new GridEnvelope2D(0, 0, image.getWidth(), image.getHeight()),
                PixelInCell.CELL_CORNER,
                new AffineTransform2D(geotransform),
                VerticalCrs.without(crs),
                null);
        VerticalCrs.of(crs).ifPresent(vertical -> properties.put(VERTICAL_CRS, vertical));
        return new GridCoverageFactory().create(name, image, geometry, bands, null, properties);
    }

    private static BufferedImage imageOf(DataBuffer cells, int width) {
        SampleModel layout =
                new BandedSampleModel(cells.getDataType(), width, cells.getSize() / width, cells.getNumBanks());
        WritableRaster raster = Raster.createWritableRaster(layout, cells, null);
        ColorSpace space = cells.getNumBanks() == 1
                ? ColorSpace.getInstance(ColorSpace.CS_GRAY)
                : new FirstBandGrey(cells.getNumBanks());
        ColorModel grey = new ComponentColorModel(space, false, false, Transparency.OPAQUE, cells.getDataType());
        return new BufferedImage(grey, raster, false, null);
    }

    /** An image needs a colour space with a component for each band, and the JDK has none for most counts. */
    private static final class FirstBandGrey extends ColorSpace {
        private static final long serialVersionUID = 1;

        FirstBandGrey(int bands) {
            super(Math.min(TYPE_2CLR + bands - 2, TYPE_FCLR), bands);
        }

        @Override
        public float[] toRGB(float[] bands) {
            return new float[] {bands[0], bands[0], bands[0]};
        }

        @Override
        public float[] fromRGB(float[] rgb) {
            float[] bands = new float[getNumComponents()];
            Arrays.fill(bands, (rgb[0] + rgb[1] + rgb[2]) / 3);
            return bands;
        }

        @Override
        public float[] toCIEXYZ(float[] bands) {
            return getInstance(CS_sRGB).toCIEXYZ(toRGB(bands));
        }

        @Override
        public float[] fromCIEXYZ(float[] xyz) {
            return fromRGB(getInstance(CS_sRGB).fromCIEXYZ(xyz));
        }
    }
}
