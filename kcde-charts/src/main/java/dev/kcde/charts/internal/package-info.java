/** The house style and the parts of every chart. For KCDE's own modules; may change in any release. */
@NullMarked
package dev.kcde.charts.internal;

import org.jspecify.annotations.NullMarked;
