package dev.kcde.internal.io;

import java.nio.ByteBuffer;

/** Copies part of an array to or from a buffer, at the buffer's position, and leaves that position as it is. */
@FunctionalInterface
interface Transfer {
    void copy(ByteBuffer buffer, int from, int length);
}
