package org.mhdnodes.plot;

import java.util.Base64;
import java.util.OptionalDouble;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Words;

/**
 * One finished image: a whole plot, or one frame of it.
 *
 * @param index the frame's position, from 0
 * @param count the number of frames of the plot
 * @param time that of the snapshot, if the picture shows one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Picture(int index, int count, OptionalDouble time, String title, Format format, byte[] bytes) {
    public enum Format {
        PNG,
        SVG;

        public String extension() {
            return Words.key(name());
        }
    }

    @Internal
    public Picture {}

    public boolean isLast() {
        return index == count - 1;
    }

    /** The content of the image's file. */
    @Override
    public byte[] bytes() {
        return bytes.clone();
    }

    int size() {
        return bytes.length;
    }

    String dataUri() {
        return "data:image/" + (format == Format.SVG ? "svg+xml" : "png") + ";base64,"
                + Base64.getEncoder().encodeToString(bytes);
    }
}
