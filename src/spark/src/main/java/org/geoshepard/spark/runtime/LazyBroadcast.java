package org.geoshepard.spark.runtime;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A value that is not serializable. Its factory is broadcast instead, and each JVM creates it once for all its tasks. */
public final class LazyBroadcast<T> implements Serializable {

    public interface Factory<T> extends Serializable {
        T create();
    }

    private static final class Slot<T> implements Serializable {
        private final Factory<T> factory;
        private transient @Nullable T value;

        Slot(Factory<T> factory) {
            this.factory = factory;
        }

        synchronized T get() {
            if (value == null) {
                GeoToolsStartup.await();
                value = factory.create();
            }
            return value;
        }
    }

    private final Broadcast<Slot<T>> slot;

    public LazyBroadcast(JavaSparkContext spark, Factory<T> factory) {
        this.slot = spark.broadcast(new Slot<>(factory));
    }

    public T get() {
        return slot.value().get();
    }
}
