package org.geoshepard.spark;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Something that cannot travel, and that each JVM therefore makes once for all its tasks. */
final class Shared<T> implements Serializable {

    interface Maker<T> extends Serializable {
        T make();
    }

    private static final class Slot<T> implements Serializable {
        private final Maker<T> maker;
        private transient @Nullable T value;

        Slot(Maker<T> maker) {
            this.maker = maker;
        }

        synchronized T get() {
            if (value == null) {
                GeoToolsStart.await();
                value = maker.make();
            }
            return value;
        }
    }

    private final Broadcast<Slot<T>> slot;

    Shared(JavaSparkContext spark, Maker<T> maker) {
        this.slot = spark.broadcast(new Slot<>(maker));
    }

    T get() {
        return slot.value().get();
    }
}
