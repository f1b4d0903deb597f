package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.Json;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.device.Calibration.GateFigures;
import dev.trotterbench.device.Calibration.Qubit;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.pauli.PauliTerm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A problem as the JSON that another compiler is given. docs/compilers.md describes its keys. */
final class JobJson {
  private JobJson() {}

  static String of(Problem problem) throws IOException {
    List<PauliTerm> terms = problem.hamiltonian().terms();
    int qubits = problem.hamiltonian().qubits();
    Target target = problem.target();
    Map<String, @Nullable Object> job = new LinkedHashMap<>();
    job.put("name", problem.named().name());
    job.put("qubits", qubits);
    job.put("paulis", each(terms, term -> term.pauli().toString()));
    job.put("coeffs", each(terms, PauliTerm::coefficient));
    job.put("time", problem.time());
    job.put("steps", problem.formula().steps());
    job.put("trotter_order", problem.formula().order());
    job.put("seed", problem.seed());
    CouplingGraph graph = target.needsPlacing() ? target.device().graph(qubits) : null;
    List<List<Integer>> edges = graph == null ? List.of() : graph.pairs();
    List<List<Integer>> rzzEdges =
        edges.stream().filter(pair -> target.offersRzz(pair.get(0), pair.get(1))).toList();
    job.put("edges", graph == null ? null : edges);
    job.put("gates", target.usesRzz() ? List.of("cx", "rzz") : List.of("cx"));
    job.put("rzz_edges", graph == null ? null : rzzEdges);
    job.put("device_qubits", graph == null ? qubits : graph.qubits());
    job.put(
        "calibration",
        target.device().calibration().map(known -> figures(known, edges, rzzEdges)).orElse(null));
    return Json.MAPPER.writeValueAsString(job);
  }

  private static Map<String, List<?>> figures(
      Calibration measured, List<List<Integer>> edges, List<List<Integer>> rzzEdges) {
    List<GateFigures> cnots = each(edges, pair -> measured.coupler(pair.get(0), pair.get(1)));
    List<GateFigures> rotations =
        each(rzzEdges, pair -> measured.rzz(pair.get(0), pair.get(1)).orElseThrow());
    List<Qubit> qubits = measured.qubits();
    Map<String, List<?>> figures = new LinkedHashMap<>();
    figures.put("two_qubit_error", each(cnots, GateFigures::error));
    figures.put("two_qubit_time", each(cnots, GateFigures::seconds));
    figures.put("rzz_error", each(rotations, GateFigures::error));
    figures.put("rzz_time", each(rotations, GateFigures::seconds));
    figures.put("one_qubit_error", each(qubits, qubit -> qubit.gate().error()));
    figures.put("one_qubit_time", each(qubits, qubit -> qubit.gate().seconds()));
    figures.put(
        "readout_error", each(qubits, qubit -> (qubit.zeroToOne() + qubit.oneToZero()) / 2));
    figures.put("t1", lifetimes(each(qubits, Qubit::t1)));
    figures.put("t2", lifetimes(each(qubits, Qubit::t2)));
    return figures;
  }

  /** JSON has no infinity. */
  private static List<@Nullable Double> lifetimes(List<Double> seconds) {
    List<@Nullable Double> finite = new ArrayList<>();
    seconds.forEach(time -> finite.add(Double.isFinite(time) ? time : null));
    return finite;
  }

  private static <T, R> List<R> each(List<T> items, Function<T, R> figure) {
    return items.stream().map(figure).toList();
  }
}
