package dev.trotterbench.jobs.grid;

import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.List;
import java.util.Map;

/**
 * The axes whose product is a run's cells. The product itself is never built.
 *
 * @param settings the config keys that give this grid again, for the manifest
 */
public record Grid(
    List<NamedHamiltonian> hamiltonians,
    List<CompileOptions> compilations,
    List<String> states,
    List<Double> errorRates,
    RunSettings run,
    Map<String, List<String>> settings) {}
