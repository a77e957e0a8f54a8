package org.geoshepard.spark.runtime;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.crs.CrsText;

/** Initialises GeoTools once in each JVM, as doing so from two tasks at once could deadlock. */
public final class GeoToolsStartup {

    /** A strong reference, as the level would be lost if the logger were garbage-collected. */
    private static final Logger EPSG_DATABASE = Logger.getLogger("hsqldb");

    private static boolean isStarted;

    private GeoToolsStartup() {}

    public static synchronized void await() {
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

    /** A single-threaded job, as Spark already runs one task per core. */
    public static Job job(Monitor monitor) {
        await();
        return Job.on(Runnable::run, 1, monitor);
    }

    /** The same for work whose messages the driver gives. */
    public static Job job() {
        return job(Monitor.NONE);
    }
}
