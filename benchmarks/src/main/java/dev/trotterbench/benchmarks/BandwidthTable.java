package dev.trotterbench.benchmarks;

import dev.trotterbench.exact.StageTraffic;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.List;

/** How near the exact engine comes to the memory's speed. */
final class BandwidthTable implements Table {

  @Override
  public String name() {
    return "bandwidth";
  }

  @Override
  public String caption() {
    return "Bytes read and written each second by one thread, for the 12 cells under `mag`. The"
        + " machine's figure is a loop that negates an array of the same size. The last column"
        + " is what one pass for each rotation would need to be as fast as the engine.";
  }

  @Override
  public Markdown measure(Inputs inputs) {
    Markdown table =
        new Markdown(
            "Hamiltonian", "Array", "Rotations per pass", "Machine", "Engine", "Without blocking");
    for (String name : List.of("Ethanol AS4", "LithiumHydride AS5", "H2O AS6")) {
      inputs
          .find(name)
          .ifPresentOrElse(
              named -> table.row(cells(name, named, inputs)), () -> table.missingRow(name));
    }
    return table;
  }

  private static String[] cells(String name, NamedHamiltonian named, Inputs inputs) {
    StageTraffic traffic =
        StageTraffic.of(Workloads.compile(named, "mag", Workloads.STAR_ANCILLA, 1));
    int rotations = named.hamiltonian().terms().size();
    Jmh engine = new Jmh(ExactBenchmark.class, inputs).with("hamiltonian", name);
    double seconds = (named.hamiltonian().qubits() > 10 ? engine.cold() : engine.warm()).seconds();
    Jmh loop = new Jmh(BandwidthBenchmark.class, inputs).with("doubles", traffic.doubles());
    double arrayBytes = (double) Double.BYTES * traffic.doubles();
    double machine = 2 * arrayBytes / loop.warm().seconds();
    return new String[] {
      name,
      Markdown.bytes(arrayBytes),
      Markdown.digits((double) rotations / traffic.passes()),
      Markdown.bytes(machine) + "/s",
      share(traffic.bytesMoved() / seconds, machine),
      share(2 * arrayBytes * rotations / seconds, machine)
    };
  }

  private static String share(double bytesPerSecond, double machine) {
    return Markdown.bytes(bytesPerSecond)
        + "/s ("
        + Math.round(100 * bytesPerSecond / machine)
        + "%)";
  }
}
