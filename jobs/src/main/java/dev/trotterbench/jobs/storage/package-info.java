/** HDFS and object stores, reached through Hadoop with the settings of Spark. */
@NullMarked
package dev.trotterbench.jobs.storage;

import org.jspecify.annotations.NullMarked;
