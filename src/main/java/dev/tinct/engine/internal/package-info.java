/**
 * One engine, which {@link dev.tinct.engine.internal.Optimization} runs for the offered API and
 * {@link dev.tinct.engine.internal.CertifiedCover} for coloring. Other packages see only the second, and the values of
 * {@code tree}.
 */
@NullMarked
package dev.tinct.engine.internal;

import org.jspecify.annotations.NullMarked;
