package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.Method;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.device.Topology;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.synthesis.Syntheses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(name = "list", description = "Show the suites, orderings, syntheses and initial states.")
final class ListCommand extends Subcommand {
  @Override
  public Integer call() {
    print("Suites (--hamiltonians)", Suites.descriptions());
    print("\nOrderings (--orderings)", descriptions(TrotterCompiler.orderings()));
    print("\nClique covers (--covers)", descriptions(Orderings.covers()));
    print("\nPath solvers (--paths)", descriptions(Orderings.paths()));
    print("\nSyntheses (--syntheses)", descriptions(Syntheses.all()));
    print("\nInitial states (--states)", InitialStates.descriptions());
    Map<String, String> devices = new LinkedHashMap<>();

    for (Topology topology : Topology.values()) {
      devices.put(
          topology.label(),
          topology == Topology.ALL_TO_ALL
              ? "any two qubits can share a gate"
              : "sized to the circuit, with the noise of --error-rates");
    }
    devices.put("FILE", "IBM's backend properties, or a graph and its errors in JSON");
    print("\nDevices (--devices)", devices);
    return 0;
  }

  private static Map<String, String> descriptions(List<? extends Method> methods) {
    Map<String, String> descriptions = new LinkedHashMap<>();
    methods.forEach(method -> descriptions.put(method.name(), method.description()));
    return descriptions;
  }

  private void print(String heading, Map<String, String> descriptions) {
    out().println(heading);
    descriptions.forEach((name, description) -> out().printf("  %-25s %s%n", name, description));
  }
}
