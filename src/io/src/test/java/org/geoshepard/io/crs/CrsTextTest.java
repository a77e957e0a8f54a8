package org.geoshepard.io.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrsTextTest {

    @Test
    void builtInCrsDefinitionsEqualThoseOfTheDatabase() throws FactoryException {
        for (int code : IntStream.concat(
                        IntStream.of(4326),
                        IntStream.concat(IntStream.rangeClosed(32601, 32661), IntStream.rangeClosed(32701, 32761)))
                .toArray()) {
            CoordinateReferenceSystem built = CrsText.decode("test", "EPSG:" + code);
            assertThat(CRS.equalsIgnoreMetadata(built, CRS.decode("EPSG:" + code, true)))
                    .as("EPSG:%d", code)
                    .isTrue();
            assertThat(CRS.toSRS(built)).isEqualTo("EPSG:" + code);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "31467",
                "epsg:31467",
                "urn:ogc:def:crs:EPSG:6.6:31467",
                "http://www.opengis.net/def/crs/EPSG/0/31467"
            })
    void everyFormOfACodePutsEastingFirst(String name) {
        assertThat(CRS.getAxisOrder(CrsText.decode("test", name))).isEqualTo(CRS.AxisOrder.EAST_NORTH);
    }
}
