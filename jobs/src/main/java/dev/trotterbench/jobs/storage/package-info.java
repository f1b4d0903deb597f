/** Files on the local disk or on any Hadoop file system. */
@NullMarked
package dev.trotterbench.jobs.storage;

import org.jspecify.annotations.NullMarked;
