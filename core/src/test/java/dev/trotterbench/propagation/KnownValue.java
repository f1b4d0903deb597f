package dev.trotterbench.propagation;

import static dev.trotterbench.propagation.Spins.term;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A random observable after a random circuit, with its true value. The constants of {@link Outlook}
 * and {@link ErrorBar} were fitted on the seeds below 1,000, so tests must take others.
 */
record KnownValue(String kind, NoisyCircuit circuit, Hamiltonian observable, double truth) {
  static final List<String> KINDS =
      List.of("ising", "heisenberg", "kicked", "random", "fermions", "gentle", "noisy");

  /** A model as one step's terms, and a start as rotations from |0…0⟩. */
  record Model(int qubits, List<PauliTerm> start, List<PauliTerm> step, int steps) {}

  static KnownValue of(long seed, int mostQubits) {
    SplittableRandom random = new SplittableRandom(seed);
    String kind = KINDS.get((int) (seed % KINDS.size()));
    boolean isNoisy = kind.equals("noisy");
    Model model =
        isNoisy ? model(KINDS.get(random.nextInt(5)), 8, random) : model(kind, mostQubits, random);
    Hamiltonian observable = observable(model, random);
    NoisyCircuit circuit =
        new Depolarizing(isNoisy ? random.nextDouble(0.001, 0.02) : 0)
            .apply(Spins.steps(model.start, 1), Spins.steps(model.step, model.steps));
    // With no cutoff, propagation is held against a density matrix in its own test.
    double truth =
        isNoisy
            ? Expectations.after(circuit).of(observable, Precision.ofCutoff(0)).value()
            : new PlainState(model.qubits)
                .steps(model.start, 1)
                .steps(model.step, model.steps)
                .expectation(observable.allTerms());
    return new KnownValue(kind, circuit, observable, truth);
  }

  static Model model(String kind, int mostQubits, SplittableRandom random) {
    int rows = kind.equals("fermions") ? 1 : random.nextInt(1, mostQubits < 16 ? 3 : 5);
    int n = mostQubits / rows * rows;
    List<String> edges = Spins.gridEdges(rows, n / rows);
    double dt = kind.equals("gentle") ? random.nextDouble(0.02, 0.1) : random.nextDouble(0.05, 0.3);
    int steps = random.nextInt(3, kind.equals("gentle") || kind.equals("kicked") ? 25 : 13);
    List<PauliTerm> step = new ArrayList<>();
    switch (kind) {
      case "kicked" -> {
        edges.removeIf(edge -> rows > 1 && random.nextInt(4) == 0);
        double coupling = random.nextBoolean() ? -Math.PI / 2 : random.nextDouble(0.3, 1.5);
        step.addAll(Spins.kick(n, edges, random.nextDouble(0.2, 1.2), coupling));
      }
      case "heisenberg" -> {
        double anisotropy = random.nextBoolean() ? 1 : random.nextDouble(2);
        for (String edge : edges) {
          step.add(term(n, dt / rows, "X" + edge));
          step.add(term(n, dt / rows, "Y" + edge));
          step.add(term(n, dt / rows * anisotropy, "Z" + edge));
        }
        addFields(step, n, "Z", random.nextInt(2) * dt, random);
      }
      case "random" -> {
        for (String edge : edges) {
          String[] ends = edge.split(",", -1);
          for (int i = 0; i < 2; i++) {
            String letters = letter(random) + ends[0] + letter(random) + ends[1];
            step.add(term(n, dt * random.nextDouble(-1, 1), letters));
          }
        }
        addFields(step, n, letter(random), dt, random);
      }
      case "fermions" -> addHopping(step, n, dt / 2, random);
      default -> {
        edges.forEach(edge -> step.add(term(n, dt, "Z" + edge)));
        double across = dt * random.nextDouble(0.3, kind.equals("gentle") ? 1.2 : 2.5);
        double along = dt * random.nextInt(2) * random.nextDouble();
        for (int qubit = 0; qubit < n; qubit++) {
          step.add(term(n, along, "Z" + qubit));
          step.add(term(n, across, "X" + qubit));
        }
      }
    }
    return new Model(n, start(kind, n, random), step, steps);
  }

  /** Hops over one or two sites, with their strings of Z, and repulsion. */
  private static void addHopping(List<PauliTerm> step, int n, double dt, SplittableRandom random) {
    double repulsion = random.nextDouble(2);
    for (int from = 0; from + 3 < n; from++) {
      int to = from + 2 + from % 2;
      String between = " Z" + (from + 1) + "," + (to - 1);
      step.add(term(n, dt, "X" + from + "," + to + between));
      step.add(term(n, dt, "Y" + from + "," + to + between));
      step.add(term(n, dt * repulsion, "Z" + from + "," + (from + 1)));
    }
  }

  private static void addFields(
      List<PauliTerm> step, int n, String letter, double most, SplittableRandom random) {
    for (int qubit = 0; qubit < n; qubit++) {
      step.add(term(n, most * random.nextDouble(-1, 1), letter + qubit));
    }
  }

  private static List<PauliTerm> start(String kind, int n, SplittableRandom random) {
    boolean keepsZeros = kind.equals("heisenberg") || kind.equals("fermions");
    int style = random.nextInt(keepsZeros ? 3 : 0, 8);
    List<PauliTerm> start = new ArrayList<>();
    for (int qubit = 0; qubit < n; qubit++) {
      double quarters =
          switch (style) {
            case 3, 4 -> 2 * (qubit % 2);
            case 5 -> qubit < n / 2 ? 2 : 0;
            case 6 -> keepsZeros ? 2 * random.nextInt(2) : 1;
            case 7 -> random.nextDouble(2);
            default -> 0;
          };
      start.add(term(n, quarters * Math.PI / 4, "Y" + qubit));
    }
    if (random.nextInt(8) == 0) {
      for (int qubit = 1; qubit < n; qubit++) {
        start.add(term(n, Math.PI / 4, "Z" + (qubit - 1) + " Y" + qubit));
      }
    }
    return start;
  }

  private static Hamiltonian observable(Model model, SplittableRandom random) {
    int n = model.qubits;
    int qubit = random.nextInt(n / 4, 3 * n / 4);
    List<PauliTerm> mean = new ArrayList<>();
    for (int each = 0; each < n; each++) {
      mean.add(term(n, (each % 2 == 0 ? 2.0 : 1.0) / n, "Z" + each));
    }
    return switch (random.nextInt(10)) {
      case 0 -> Hamiltonian.of(n, mean);
      case 1 -> Hamiltonian.of(n, model.step);
      case 2 -> Spins.observable(n, "X" + qubit + "," + (qubit + 1));
      case 3, 4 -> Spins.observable(n, "Z" + qubit + "," + (qubit + 1));
      case 5 -> Spins.observable(n, "Z" + (qubit - 2) + "," + qubit + " Z" + (qubit + 1));
      default -> Spins.observable(n, "Z" + qubit);
    };
  }

  private static String letter(SplittableRandom random) {
    return List.of("X", "Y", "Z").get(random.nextInt(3));
  }
}
