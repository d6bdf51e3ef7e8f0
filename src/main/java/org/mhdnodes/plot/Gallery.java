package org.mhdnodes.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mhdnodes.core.Markup;

/**
 * Collects a plot's frames into one web page that needs no other file, with a slider if there are several. Of a long
 * series it keeps an evenly spaced share, and always the last frame.
 */
public final class Gallery implements Consumer<Picture> {
    /** In Base64 the page stays well below the 20 million characters that KNIME passes to a view. */
    private static final long DEFAULT_BYTES = 10L << 20;

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>MHD Plot</title><style>
            body { margin: 0; height: 100vh; display: flex; flex-direction: column; background: white;
                   font: 13px sans-serif; }
            img { flex: 1; min-height: 0; width: 100%%; object-fit: scale-down; }
            nav { display: flex; gap: 12px; align-items: center; padding: 8px 16px; }
            input { flex: 1; }
            </style></head><body>
            %s%s</body></html>
            """;

    private static final String CONTROLS = """
            <nav><button>Play</button><input type="range" min="0" aria-label="Frame"><output></output></nav>
            <script>
            const [button, slider, label] = document.querySelector("nav").children;
            const images = [...document.images];
            let timer = 0;
            function show(frame) {
              slider.value = frame;
              images.forEach((image, each) => image.hidden = each !== frame);
              label.textContent = images[frame].dataset.label;
            }
            slider.max = images.length - 1;
            slider.oninput = () => show(slider.valueAsNumber);
            button.onclick = () => {
              clearInterval(timer);
              timer = timer ? 0 : setInterval(() => show((slider.valueAsNumber + 1) % images.length), 200);
              button.textContent = timer ? "Pause" : "Play";
            };
            show(images.length - 1);
            </script>
            """;

    private final List<Picture> kept = new ArrayList<>();
    private final long mostBytes;
    private int stride = 1;

    public Gallery() {
        this(DEFAULT_BYTES);
    }

    Gallery(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    @Override
    public void accept(Picture frame) {
        kept.add(frame);
        thin();
        while (kept.size() > 2 && kept.stream().mapToLong(Picture::size).sum() > mostBytes) {
            stride *= 2;
            thin();
        }
    }

    public String html() {
        String images = kept.stream().map(Gallery::image).collect(Collectors.joining());
        return PAGE.formatted(images, kept.size() > 1 ? CONTROLS : "");
    }

    private void thin() {
        kept.removeIf(frame -> frame.index() % stride != 0 && !frame.isLast());
    }

    private static String image(Picture frame) {
        return "<img alt=\"" + Markup.escape(frame.title()) + "\" data-label=\"Frame " + (frame.index() + 1) + " of "
                + frame.count() + (frame.isLast() ? "\"" : "\" hidden") + " src=\"" + frame.dataUri() + "\">\n";
    }
}
