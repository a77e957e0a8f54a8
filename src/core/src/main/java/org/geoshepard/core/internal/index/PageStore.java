package org.geoshepard.core.internal.index;

/** Numbered files, of which any part can be read. */
@FunctionalInterface
public interface PageStore {

    byte[] read(int file, long offset, int length);
}
