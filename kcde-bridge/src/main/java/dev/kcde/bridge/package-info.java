/**
 * What the Python package calls. A call from Python is dear and cannot be interrupted, so these classes take whole
 * arrays and work on a thread of their own. They are no public API, and change with that package.
 */
@NullMarked
package dev.kcde.bridge;

import org.jspecify.annotations.NullMarked;
