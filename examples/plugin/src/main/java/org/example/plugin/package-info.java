/** A worked example of methods that trotterbench finds in a jar. */
@NullMarked
package org.example.plugin;

import org.jspecify.annotations.NullMarked;
