package dev.trotterbench.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Headless Chromium with no network, driven by its DevTools protocol over a pipe. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final InputStream replies;
  private final Set<String> events = new HashSet<>();
  private @Nullable String session;
  private int lastId;

  /** Skips the test where there is no Chromium. */
  Browser(Path profile) throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "chromium"))),
        "needs chromium on the PATH");
    List<String> command =
        new ArrayList<>(
            List.of(
                // It reads from the descriptor 3, and writes to 4.
                "sh",
                "-c",
                "exec chromium \"$@\" 3<&0 4>&1 >/dev/null 2>&1",
                "sh",
                "--headless",
                "--remote-debugging-pipe",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-features=BackForwardCache",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).start();
    // A browser that hangs then ends the pipe, and the test with it.
    CompletableFuture.delayedExecutor(3, TimeUnit.MINUTES).execute(process::destroyForcibly);
    replies = process.getInputStream();
    String target =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .asText();
    call("Page.enable", Map.of());
  }

  void resize(int width, String colourScheme) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 850, "deviceScaleFactor", 1, "mobile", false));
    call(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
  }

  void open(Path page) throws IOException {
    load("Page.navigate", Map.of("url", page.toUri().toString()));
  }

  void back() throws IOException {
    JsonNode history = call("Page.getNavigationHistory", Map.of());
    load(
        "Page.navigateToHistoryEntry",
        Map.of(
            "entryId",
            history.get("entries").get(history.get("currentIndex").asInt() - 1).get("id")));
  }

  private void load(String method, Map<String, Object> parameters) throws IOException {
    events.clear();
    call(method, parameters);
    while (!events.contains("Page.loadEventFired")) {
      next();
    }
  }

  /** The value of a script, once the page has been drawn. In it, all(selector) gives an array. */
  JsonNode evaluate(String script) throws IOException {
    JsonNode reply =
        call(
            "Runtime.evaluate",
            Map.of(
                "awaitPromise",
                true,
                "returnByValue",
                true,
                "expression",
                "new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(drawn)))).then(() => { const all = s => [...document.querySelectorAll(s)]; %s })"
                    .formatted(script)));
    assertThat(reply.get("exceptionDetails")).isNull();
    return reply.get("result").path("value");
  }

  List<String> texts(String script) throws IOException {
    List<String> texts = new ArrayList<>();
    evaluate(script).forEach(value -> texts.add(value.asText()));
    return texts;
  }

  BufferedImage screenshot() throws IOException {
    return ImageIO.read(
        new ByteArrayInputStream(
            call("Page.captureScreenshot", Map.of()).get("data").binaryValue()));
  }

  private JsonNode call(String method, Map<String, Object> parameters) throws IOException {
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
    if (session != null) {
      request.put("sessionId", session);
    }
    process
        .getOutputStream()
        .write((JSON.writeValueAsString(request) + '\0').getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    JsonNode reply = next();
    while (reply.path("id").asInt() != lastId) {
      reply = next();
    }
    assertThat(reply.get("error")).as(method).isNull();
    return reply.get("result");
  }

  private JsonNode next() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = replies.read(); next != 0; next = replies.read()) {
      if (next < 0) {
        throw new IOException("the browser has ended");
      }
      bytes.write(next);
    }
    JsonNode message = JSON.readTree(bytes.toByteArray());
    events.add(message.path("method").asText());
    return message;
  }

  /** It ends when its pipe does. */
  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
  }
}
