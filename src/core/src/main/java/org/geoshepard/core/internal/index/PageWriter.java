package org.geoshepard.core.internal.index;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;

/**
 * Writes the tree of some samples to one file in the {@link PageFormat}. Its stubs keep referring to their own pages.
 */
final class PageWriter {

    private final IndexedSamples samples;
    private final int file;
    private final OutputStream pages;
    private long written;

    private PageWriter(IndexedSamples samples, int file, OutputStream pages) {
        this.samples = samples;
        this.file = file;
        this.pages = pages;
    }

    /** Returns the header: the samples' statistics, whether they have counts, and the root node, through which all pages are reached. */
    static byte[] write(IndexedSamples samples, int file, OutputStream pages) throws IOException {
        samples.columns().requireOnly(Set.of(), "A paged index");
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        DataOutput out = new DataOutputStream(header);
        samples.statistics().write(out);
        out.writeBoolean(samples.columns().hasCounts());
        new PageWriter(samples, file, pages).put(samples.tree().root, Integer.MAX_VALUE, out);
        return header.toByteArray();
    }

    private void put(TreeNode node, int pageTier, DataOutput out) throws IOException {
        if (node instanceof PageReader.Stub stub) {
            putStub(stub, stub.address, out);
            return;
        }
        TreeNode lower = node.lower();
        TreeNode upper = node.upper();
        if (lower == null || upper == null) {
            putLeaf(node, out);
        } else if (PageFormat.tierOf(node) < pageTier) {
            putStub(node, writePage(node), out);
        } else {
            out.writeByte(
                    node.representative == lower.representative
                            ? PageFormat.BRANCH_FROM_LOWER
                            : PageFormat.BRANCH_FROM_UPPER);
            out.writeFloat(node.squaredSeparation);
            put(lower, pageTier, out);
            put(upper, pageTier, out);
        }
    }

    private PageFormat.Address writePage(TreeNode node) throws IOException {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        put(node, PageFormat.tierOf(node), new DataOutputStream(page));
        page.writeTo(pages);
        written += page.size();
        return new PageFormat.Address(file, written - page.size(), page.size());
    }

    private void putLeaf(TreeNode leaf, DataOutput out) throws IOException {
        out.writeByte(PageFormat.LEAF);
        out.writeFloat(leaf.squaredSeparation);
        out.writeByte((int) leaf.size);
        out.writeByte(leaf.representative - leaf.from);
        for (int sample = leaf.from; sample < leaf.to(); sample++) {
            putSample(sample, out);
        }
    }

    private void putStub(TreeNode node, PageFormat.Address address, DataOutput out) throws IOException {
        out.writeByte(PageFormat.STUB);
        out.writeFloat(node.squaredSeparation);
        out.writeLong(node.size);
        PageFormat.put(node.bounds.min(), out);
        PageFormat.put(node.bounds.max(), out);
        putSample(node.representative, out);
        out.writeInt(address.file());
        out.writeLong(address.offset());
        out.writeInt(address.length());
    }

    private void putSample(int sample, DataOutput out) throws IOException {
        for (int axis = 0; axis < samples.metric().axes(); axis++) {
            out.writeDouble(samples.points().along(axis)[sample]);
        }
        out.writeDouble(samples.value(sample));
        out.writeFloat(samples.tree().builder.squaredSeparation[sample]);
        double count = samples.columns().count(sample);
        if (count <= Byte.MAX_VALUE) {
            out.writeByte((int) count);
        } else {
            out.writeByte(PageFormat.LARGE_COUNT);
            out.writeDouble(count);
        }
    }
}
