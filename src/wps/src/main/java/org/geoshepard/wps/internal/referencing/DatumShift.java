package org.geoshepard.wps.internal.referencing;



import org.geoshepard.core.Job;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.referencing.CRS;

/** Tells the user where a {@link Reprojection} between two datums may have lost the shift between them. */
public final class DatumShift {

    private DatumShift() {}

    /**
     * Call it once for each input that is reprojected. It costs nothing if the datums are the same.
     *
     * @param area where the input is, in its own east-first CRS
     */
    public static void check(String input, ReferencedEnvelope area, CoordinateReferenceSystem to, Job job) {
        CoordinateReferenceSystem from = area.getCoordinateReferenceSystem();
        if (from == null || Crs.isEngineering(from) || Crs.isEngineering(to)) {
            return;
        }
        GeographicCRS source = Crs.geographicOf(from);
        GeographicCRS target = Crs.geographicOf(to);
        if (Crs.isSameDatum(source.getDatum(), target.getDatum())) {
            return;
        }
        try {
            CoordinateOperation used = CRS.getCoordinateOperationFactory(true).createOperation(source, target);
            if (used.getCoordinateOperationAccuracy().contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED)) {
                job.warn(
                        "No datum shift is known from %s to %s, so %s may be misplaced by up to some hundreds of metres. Give its CRS as an EPSG code, or reproject it first.",
                        source.getDatum().getName().getCode(), target.getDatum().getName().getCode(), input);
            }
        } catch (FactoryException e) {
            throw Reprojection.impossible(from, to);
        }
    }
}
