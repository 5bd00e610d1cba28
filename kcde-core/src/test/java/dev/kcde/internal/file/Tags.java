package dev.kcde.internal.file;

import dev.kcde.internal.codec.Codec;
import java.util.List;

/** Shows the list of codecs to tests in other packages. */
public final class Tags {
    private Tags() {}

    public static List<String> all() {
        return Codecs.ALL.stream().map(Codec::tag).toList();
    }
}
