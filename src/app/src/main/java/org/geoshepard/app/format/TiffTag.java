package org.geoshepard.app.format;

/** The tags of TIFF 6, GeoTIFF and GDAL that we write, in the rising order that a directory must have. */
enum TiffTag {
    IMAGE_WIDTH(256),
    IMAGE_LENGTH(257),
    BITS_PER_SAMPLE(258),
    COMPRESSION(259),
    PHOTOMETRIC_INTERPRETATION(262),
    IMAGE_DESCRIPTION(270),
    SAMPLES_PER_PIXEL(277),
    PLANAR_CONFIGURATION(284),
    PREDICTOR(317),
    TILE_WIDTH(322),
    TILE_LENGTH(323),
    TILE_OFFSETS(324),
    TILE_BYTE_COUNTS(325),
    EXTRA_SAMPLES(338),
    SAMPLE_FORMAT(339),
    MODEL_PIXEL_SCALE(33550),
    MODEL_TIEPOINT(33922),
    GEO_KEY_DIRECTORY(34735),
    GEO_DOUBLE_PARAMS(34736),
    GEO_ASCII_PARAMS(34737),
    GDAL_METADATA(42112),
    GDAL_NODATA(42113);

    final int code;

    TiffTag(int code) {
        this.code = code;
    }
}
