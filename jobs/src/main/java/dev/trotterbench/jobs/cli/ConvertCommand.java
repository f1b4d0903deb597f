package dev.trotterbench.jobs.cli;

import dev.trotterbench.formats.HamiltonianWriter;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.plan.SoleCircuit;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Print a Hamiltonian in another format.",
    customSynopsis = "trotterbench convert [OPTIONS] FILE",
    modelTransformer = GridFlags.Convert.class)
final class ConvertCommand extends Subcommand {
  enum Format {
    TERMS,
    OPENFERMION,
    JSON
  }

  @Parameters(paramLabel = "FILE", description = "A file, or a suite of one Hamiltonian.")
  String source = "";

  @Option(
      names = "--to",
      paramLabel = "terms|openfermion|json",
      description = "The output (terms).")
  Format format = Format.TERMS;

  @Override
  public Integer call() throws IOException {
    NamedHamiltonian named =
        SoleCircuit.only(source, settings(null, List.of(source)).hamiltonians());
    HamiltonianWriter.write(named.hamiltonian(), format.name().toLowerCase(Locale.ROOT), out());
    return 0;
  }
}
