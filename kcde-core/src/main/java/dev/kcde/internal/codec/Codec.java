package dev.kcde.internal.codec;

/**
 * The name and reader of one kind of {@link Part}.
 *
 * @param tag never changes once it is released
 * @param version counts from 1, and rises when the fields or their meaning change
 */
public record Codec(String tag, int version, Reader reader) {
    /** Reads any version up to the codec's. The fields come from a file, so it must check them. */
    @FunctionalInterface
    public interface Reader {
        Part read(PartReader in, int version);
    }
}
