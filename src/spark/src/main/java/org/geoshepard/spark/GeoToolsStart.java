package org.geoshepard.spark;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.crs.CrsText;

/** Starts GeoTools once in each JVM, as starting it from two tasks at once could deadlock. */
final class GeoToolsStart {

    /** Held, as the level would otherwise go when the logger is collected. */
    private static final Logger EPSG_DATABASE = Logger.getLogger("hsqldb");

    private static boolean isStarted;

    private GeoToolsStart() {}

    static synchronized void await() {
        if (!isStarted) {
            System.setProperty("java.awt.headless", "true");
            System.setProperty("org.geotools.referencing.forceXY", "true");
            System.setProperty("com.sun.media.jai.disableMediaLib", "true");
            System.setProperty("hsqldb.reconfig_logging", "false");
            EPSG_DATABASE.setLevel(Level.WARNING);
            CrsText.longitudeLatitude();
            isStarted = true;
        }
    }

    /** A job on the calling thread alone, as Spark runs a task for each core. */
    static Job job() {
        await();
        return Job.on(Runnable::run, 1, Monitor.NONE);
    }
}
