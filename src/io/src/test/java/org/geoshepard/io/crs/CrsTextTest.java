package org.geoshepard.io.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                "EPSG:26911+6360",
                "EPSG:26911 + EPSG:6360",
                "urn:ogc:def:crs,crs:EPSG::26911,crs:EPSG::6360",
                "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/26911&2=http://www.opengis.net/def/crs/EPSG/0/6360"
            })
    void everyFormOfACompoundCrsKeepsBothParts(String name) {
        CoordinateReferenceSystem crs = CrsText.decode("test", name);
        assertThat(CrsText.urnOf(crs)).isEqualTo("urn:ogc:def:crs,crs:EPSG::26911,crs:EPSG::6360");
        assertThat(Crs.nameOf(CrsText.decode("test", WellKnownText.of(crs)))).isEqualTo("EPSG:26911+6360");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Projection UTM;Zone 11;Datum NAD83;Spheroid GRS80;Units METERS;Zunits NO;Parameters | EPSG:26911
            Projection UTM;Zone 33;Datum WGS84;Units METERS;Yshift 10000000;Parameters          | EPSG:32733
            Projection STATEPLANE;Fipszone 405;Datum NAD83;Units FEET;Zunits METERS;Parameters  | EPSG:2229 + height (metre)
            Projection GEOGRAPHIC;Datum NAD27;Units DD;Parameters                               | EPSG:4267
            Projection ALBERS;Datum NAD83;Parameters;29 30 0 /* 1st;45 30 0;-96 0 0;23 0 0;0;0  | EPSG:5070""")
    void theOldSyntaxOfArcInfoIsRead(String lines, String name) {
        assertThat(Crs.nameOf(CrsText.read("test", lines.replace(';', '\n')))).isEqualTo(name);
    }

    @Test
    void aVerticalCrsThatGeoToolsMislabelsIsWrittenUnderItsOwnCode() throws FactoryException {
        assertThat(CrsText.urnOf(VerticalCrs.combine(CrsText.decode("test", "32611"), CRS.decode("EPSG:6360"))))
                .endsWith("::6360");
    }

    @Test
    void aCompoundCrsFollowsTheAxisOrderThatTheServerForces() throws FactoryException {
        assertThat(Crs.isNorthFirst(CRS.decode("EPSG:5498"))).isFalse();
        assertThat(Crs.isNorthFirst(CRS.decode("urn:ogc:def:crs:EPSG::4269"))).isTrue();
    }

    @Test
    void textThatCannotBeReadIsWrittenBack() {
        assertThat(WellKnownText.of(CrsText.read("test", "Lo19, I think"))).isEqualTo("Lo19, I think");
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
