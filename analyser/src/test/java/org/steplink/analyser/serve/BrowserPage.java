package org.steplink.analyser.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.steplink.analyser.testing.Chromium;

/** What a person does in Neo4j Browser. */
record BrowserPage(Chromium chromium) {
  private static final By NODES = By.cssSelector("svg g.node circle.b-outline");

  void logIn(Server server) {
    chromium.driver().get(server.browserAddress());
    find(testId("password")).sendKeys(server.password());
    find(testId("connect")).click();
  }

  /** The guide opens by itself. */
  void awaitGuide() {
    find(By.xpath("//h3[.='steplink']"));
  }

  void runFirstSlide() {
    find(By.xpath("//pre[contains(., 'MATCH')]/i")).click();
  }

  /** Follows a name on the first slide, and runs the query on the slide that this opens. */
  void runFromGuide(String name) {
    find(By.linkText(name)).click();
    find(By.xpath("//h3[.='" + name + "']"));
    find(By.xpath("//pre[contains(@class, 'runnable')][contains(., 'MATCH')]/i")).click();
  }

  void backToFirstSlide() {
    find(By.linkText("All queries")).click();
  }

  void awaitCell(String text) {
    find(By.xpath("//td[contains(., '" + text + "')]"));
  }

  /** Of all graphs on the page, with the lines of a caption joined. */
  List<String> nodeCaptions() {
    find(NODES);
    return chromium.driver().findElements(By.cssSelector("svg g.node")).stream()
        .map(node -> String.valueOf(node.getDomProperty("textContent")).strip())
        .toList();
  }

  void awaitNodes(int count) {
    chromium.await(ExpectedConditions.numberOfElementsToBe(NODES, count));
  }

  List<String> nodeColours() {
    find(NODES);
    return chromium.driver().findElements(NODES).stream()
        .map(node -> node.getDomAttribute("fill"))
        .toList();
  }

  /** The hosts of the page's requests, apart from those that its content policy stopped. */
  Set<String> hostsTried() throws IOException {
    ObjectMapper json = new ObjectMapper();
    Map<String, String> urls = new HashMap<>();
    for (LogEntry entry : chromium.driver().manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = json.readTree(entry.getMessage()).at("/message/params");
      String url = event.at("/request/url").asText();
      if (url.startsWith("http")) {
        urls.put(event.path("requestId").asText(), url);
      } else if (event.path("blockedReason").asText().equals("csp")) {
        urls.remove(event.path("requestId").asText());
      }
    }
    return urls.values().stream().map(url -> URI.create(url).getHost()).collect(Collectors.toSet());
  }

  private WebElement find(By what) {
    try {
      return chromium.await(ExpectedConditions.elementToBeClickable(what));
    } catch (TimeoutException e) {
      throw new AssertionError(
          "no " + what + " in " + chromium.screenshot("browser-failed") + chromium.consoleErrors(),
          e);
    }
  }

  private static By testId(String id) {
    return By.cssSelector("[data-testid='" + id + "']");
  }
}
