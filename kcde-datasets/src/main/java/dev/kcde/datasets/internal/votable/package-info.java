/** VOTables, through the JDK's streaming XML parser. */
@NullMarked
package dev.kcde.datasets.internal.votable;

import org.jspecify.annotations.NullMarked;
