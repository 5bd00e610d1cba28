/** Several responses as a chain of stages, each of which answers one response given x and those before it. */
@NullMarked
package dev.kcde.internal.joint;

import org.jspecify.annotations.NullMarked;
