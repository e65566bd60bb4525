/**
 * The result of a solve as one HTML page that needs no other file and runs no script. This package is internal: it may
 * change at any time.
 */
@NullMarked
package dev.tinct.report;

import org.jspecify.annotations.NullMarked;
