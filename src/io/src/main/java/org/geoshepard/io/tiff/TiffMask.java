package org.geoshepard.io.tiff;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.raster.FileRaster;

/** A mask, in which 0 hides a cell: a later image in the same TIFF, or the {@code .msk} sidecar of a raster in any format. */
public final class TiffMask {

    /** The NewSubfileType of a transparency mask at full resolution. */
    private static final int TRANSPARENCY_MASK = 4;

    /** A mask follows the image or its overviews, and an int dimension halves at most 31 times. This also stops IFD loops. */
    private static final int MAX_IFDS_SEARCHED = 40;

    private TiffMask() {}

    /** Returns whether the image has a mask. */
    static boolean applyInternal(BinaryFile file, IfdReader ifd, TiffImage image, List<float[]> cells) {
        Optional<TiffImage> mask = Stream.iterate(
                        ifd.next(), Optional::isPresent, each -> each.flatMap(IfdReader::next))
                .limit(MAX_IFDS_SEARCHED)
                .flatMap(Optional::stream)
                .filter(each -> each.integer(TiffTag.NEW_SUBFILE_TYPE, 0) == TRANSPARENCY_MASK)
                .map(each -> new TiffImage(file, each))
                .filter(each -> each.hasSize(image.width(), image.height()))
                .findFirst();
        mask.ifPresent(found -> apply(found, cells));
        return mask.isPresent();
    }

    /** A sidecar of another size or format belongs to something else, and is passed over. */
    public static void applyExternal(Source mask, FileRaster raster) throws IOException {
        try (FileInput input = new FileInput(mask);
                BinaryFile file = BinaryFile.open(mask)) {
            TiffImage image =
                    GeoTiffFormat.SIGNATURE.matches(input) ? new TiffImage(file, IfdReader.firstOf(file)) : null;
            if (image != null && image.hasSize(raster.width(), raster.height())) {
                apply(image, raster.cells());
            } else {
                raster.source()
                        .warn(
                                "%s is not a TIFF of the same size as its raster, and is ignored. Correct or remove it.",
                                mask.path());
            }
        }
    }

    /** A mask has one band for all, or one for each. */
    private static void apply(TiffImage mask, List<float[]> cells) {
        float[][] opacity = mask.read(0, band -> stored -> stored);
        for (int band = 0; band < cells.size(); band++) {
            FileRaster.hide(cells.get(band), opacity[band < opacity.length ? band : 0]);
        }
    }
}
