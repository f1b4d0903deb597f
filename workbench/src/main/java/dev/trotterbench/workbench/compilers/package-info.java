/** The sources of circuits: our own compiler, users' programs and OpenQASM files. */
@NullMarked
package dev.trotterbench.workbench.compilers;

import org.jspecify.annotations.NullMarked;
