package org.geoshepard.wps.internal.referencing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatumShiftTest {

    private static List<String> warningsAt(double x, double y, CoordinateReferenceSystem crs) {
        List<String> warnings = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        DatumShift.check(
                "data", new ReferencedEnvelope(x, x, y, y, crs), Crs.wgs84(), Job.on(Runnable::run, 1, monitor));
        return warnings;
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:26911, 400000, 3800000",
        "EPSG:25832, 500000, 5500000",
        "EPSG:27700, 400000, 300000",
        "EPSG:28992, 155000, 463000",
        "EPSG:2056, 2600000, 1200000",
        "EPSG:4490, 110, 30",
        "EPSG:2154, 700000, 6600000",
        "EPSG:27572, 600000, 2200000",
        "EPSG:28355, 500000, 5900000"
    })
    void aShiftThatIsAccurateGivesNoWarning(String code, double x, double y) throws FactoryException {
        assertThat(warningsAt(x, y, CRS.decode(code, true))).isEmpty();
    }

    @Test
    void aChainOfShiftsIsNotTakenToBeAsAccurateAsItsLastStep() throws FactoryException {
        assertThat(warningsAt(26.9, 23.9, CRS.decode("EPSG:4229", true))).hasSize(1);
    }

    @Test
    void shiftsThatAreEquallyAccurateButDisagreeGiveAWarning() throws FactoryException {
        assertThat(warningsAt(4.75, 33.67, CRS.decode("EPSG:4307", true)))
                .singleElement()
                .asString()
                .contains("differs by 2 m");
    }

    @Test
    void aShiftThatIsUnknownGivesAWarning() throws FactoryException {
        CoordinateReferenceSystem crs = CRS.parseWKT("""
                GEOGCS["Old",DATUM["Old",SPHEROID["Hayford",6378388,297]],PRIMEM["Greenwich",0],UNIT["degree",0.017453292519943295]]""");
        assertThat(warningsAt(10, 50, crs)).singleElement().asString().contains("is unknown and was left out");
    }
}
