package org.mhdnodes.plot;

import java.util.Base64;
import java.util.OptionalDouble;
import org.mhdnodes.core.Internal;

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
        PNG("png", "image/png"),
        SVG("svg", "image/svg+xml");

        private final String extension;
        private final String mediaType;

        Format(String extension, String mediaType) {
            this.extension = extension;
            this.mediaType = mediaType;
        }

        public String extension() {
            return extension;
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
        return "data:" + format.mediaType + ";base64," + Base64.getEncoder().encodeToString(bytes);
    }
}
