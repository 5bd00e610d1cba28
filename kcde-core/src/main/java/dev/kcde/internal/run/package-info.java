/** Running work on several threads, with results that do not depend on how many. */
@NullMarked
package dev.kcde.internal.run;

import org.jspecify.annotations.NullMarked;
