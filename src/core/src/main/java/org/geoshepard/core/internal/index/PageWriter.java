package org.geoshepard.core.internal.index;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the tree of a cloud to one file in the {@link PageFormat}. Stubs in it go on standing for their own pages. */
final class PageWriter {

    private final IndexedSamples cloud;
    private final int file;
    private final OutputStream pages;
    private long written;

    private PageWriter(IndexedSamples cloud, int file, OutputStream pages) {
        this.cloud = cloud;
        this.file = file;
        this.pages = pages;
    }

    /** Returns the head of the cloud: its census and its root node, through which all pages are reached. */
    static byte[] write(IndexedSamples cloud, int file, OutputStream pages) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        DataOutput out = new DataOutputStream(head);
        cloud.census().write(out);
        new PageWriter(cloud, file, pages).put(cloud.tree().root, Integer.MAX_VALUE, out);
        return head.toByteArray();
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
                    node.delegate == lower.delegate ? PageFormat.FORK_LED_BY_LOWER : PageFormat.FORK_LED_BY_UPPER);
            out.writeFloat(node.squaredDetail);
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
        out.writeFloat(leaf.squaredDetail);
        out.writeByte((int) leaf.size);
        out.writeByte(leaf.delegate - leaf.from);
        for (int sample = leaf.from; sample < leaf.to(); sample++) {
            putSample(sample, out);
        }
    }

    private void putStub(TreeNode node, PageFormat.Address address, DataOutput out) throws IOException {
        out.writeByte(PageFormat.STUB);
        out.writeFloat(node.squaredDetail);
        out.writeLong(node.size);
        PageFormat.put(node.bounds.min(), out);
        PageFormat.put(node.bounds.max(), out);
        putSample(node.delegate, out);
        out.writeInt(address.file());
        out.writeLong(address.offset());
        out.writeInt(address.length());
    }

    private void putSample(int sample, DataOutput out) throws IOException {
        for (int axis = 0; axis < cloud.metric().axes(); axis++) {
            out.writeDouble(cloud.points().along(axis)[sample]);
        }
        out.writeDouble(cloud.value(sample));
        out.writeFloat(cloud.tree().builder.squaredDetail[sample]);
    }
}
